package io.antiphon.dialog.skill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.sentencemodels.SentenceModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NluPropertiesTest {
    @TempDir
    private Path folder;

    @Test
    void emptyFolderMeansNoPulledModels() {
        assertThat(new NluProperties(folder.toString()).encoders().pulledModels())
                .isEmpty();
    }

    @Test
    void missingFolderStopsTheStart() {
        assertThatThrownBy(new NluProperties(folder + "/typo")::encoders)
                .hasMessageContainingAll("nlu.model-folder", "typo");
    }

    @Test
    void damagedModelStopsTheStart() throws IOException {
        Files.createDirectory(folder.resolve(SentenceModel.MULTILINGUAL.id()));

        assertThatThrownBy(new NluProperties(folder.toString())::encoders).hasMessageContaining("is damaged");
    }
}

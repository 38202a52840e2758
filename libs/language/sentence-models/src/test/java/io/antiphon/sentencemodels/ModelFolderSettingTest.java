package io.antiphon.sentencemodels;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFolderSettingTest {
    @ParameterizedTest
    @CsvSource({
        "'', '', /home/sam/.cache/antiphon/sentence-models",
        "'', /cache, /cache/antiphon/sentence-models",
        "/models, /cache, /models",
        "none, /cache,"
    })
    void variableComesBeforeTheCache(String variable, String cache, Path expected) {
        var environment = Map.of(ModelFolderSetting.VARIABLE, variable, "XDG_CACHE_HOME", cache, "HOME", "/home/sam");

        assertThat(ModelFolderSetting.ofUser(environment).orElse(null)).isEqualTo(expected);
    }
}

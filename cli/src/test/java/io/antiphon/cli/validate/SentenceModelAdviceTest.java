package io.antiphon.cli.validate;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.DialogModel;
import io.antiphon.interactionmodel.FallbackSensitivity;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.sentencemodels.SentenceModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SentenceModelAdviceTest {
    @TempDir
    private Path folder;

    @Test
    void noteNamesTheLocalesThatAModelSupportsUntilItIsPulled() throws IOException {
        Map<Locale, InteractionModel> models = Map.of(
                Locale.US, model(3), Locale.JAPAN, model(3), Locale.GERMANY, model(1), Locale.of("sw"), model(3));

        assertThat(SentenceModelAdvice.notes(models, folder))
                .singleElement()
                .asString()
                .contains("in de-DE, ja-JP.", "antiphon nlu pull paraphrase-multilingual-MiniLM-L12-v2");

        Files.createDirectory(folder.resolve(SentenceModel.MULTILINGUAL.id()));
        assertThat(SentenceModelAdvice.notes(models, folder)).isEmpty();
    }

    @Test
    void englishGetsANoteOnlyWithManyIntents() {
        assertThat(SentenceModelAdvice.notes(Map.of(Locale.US, model(19), Locale.UK, model(20)), folder))
                .singleElement()
                .asString()
                .contains("in en-GB.", "all-mpnet-base-v2");
    }

    private static InteractionModel model(int intents) {
        List<SampleUtterance> samples = List.of(SampleUtterance.parse("hello", "", 0));
        return new InteractionModel(
                "skill",
                IntStream.range(0, intents)
                        .mapToObj(i -> new IntentDefinition("Intent" + i, samples, List.of()))
                        .toList(),
                Map.of(),
                FallbackSensitivity.LOW,
                DialogModel.NONE);
    }
}

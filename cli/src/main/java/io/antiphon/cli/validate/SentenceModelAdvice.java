package io.antiphon.cli.validate;

import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.sentencemodels.InstalledModel;
import io.antiphon.sentencemodels.SentenceModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Says which sentence models would help a skill and have not been pulled. */
final class SentenceModelAdvice {
    /** With fewer intents than this, the bundled English model rarely confuses them. */
    private static final int MANY_INTENTS = 20;

    private SentenceModelAdvice() {}

    static List<String> notes(Map<Locale, InteractionModel> models, Path modelFolder) {
        var notes = new ArrayList<String>();
        for (SentenceModel candidate : SentenceModel.ALL) {
            int minIntents = candidate.equals(SentenceModel.ENGLISH) ? MANY_INTENTS : 1;
            List<String> locales = models.entrySet().stream()
                    .filter(entry -> candidate.supports(entry.getKey()))
                    .filter(entry -> intentsWithSamples(entry.getValue()) >= minIntents)
                    .map(entry -> entry.getKey().toLanguageTag())
                    .sorted()
                    .toList();
            if (!locales.isEmpty() && !InstalledModel.in(modelFolder, candidate).exists()) {
                notes.add(
                        "With an optional sentence model, the skill would understand more paraphrases in %s. To download it, run: antiphon nlu pull %s"
                                .formatted(String.join(", ", locales), candidate.name()));
            }
        }
        return notes;
    }

    private static long intentsWithSamples(InteractionModel model) {
        return model.intents().stream()
                .filter(intent -> !intent.samples().isEmpty())
                .count();
    }
}

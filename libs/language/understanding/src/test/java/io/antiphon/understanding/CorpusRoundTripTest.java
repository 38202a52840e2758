package io.antiphon.understanding;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.skillpackage.SkillPackageReader;
import io.antiphon.skillpackage.files.PackageLimits;
import io.antiphon.skillpackage.files.SkillFiles;
import io.antiphon.testing.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Fills each sample of each public model with values of its slots, and parses it back. */
class CorpusRoundTripTest {

    private static final int FILLS = 3;
    private static final List<String> FREE_TEXT = List.of("zanzibar", "lake titicaca", "quokka");

    private record Filled(String text, Map<String, String> values) {}

    private final Random random = new Random(3);
    private final List<String> wrong = new ArrayList<>();
    private int parsed;
    private int ambiguous;

    @Test
    void everySampleParsesBackUnlessTheModelIsAmbiguous() throws IOException {
        var models = new LinkedHashMap<InteractionModel, Locale>();
        int all = 0;
        for (Path folder : Corpus.packages()) {
            SkillPackage skill = SkillPackageReader.read(SkillFiles.fromPath(folder, PackageLimits.DEFAULTS))
                    .skill();
            skill.models().forEach((locale, model) -> models.putIfAbsent(model, locale));
            all += skill.models().size();
        }
        models.forEach(this::check);

        System.out.printf(
                "Round trip: %d models, %d filled samples, %d ambiguous, %d wrong%n",
                all, parsed, ambiguous, wrong.size());
        assertThat(parsed).isPositive();
        assertThat(wrong).isEmpty();
    }

    private void check(InteractionModel model, Locale locale) {
        LanguageUnderstander understander = LanguageUnderstander.train(model, locale);
        for (IntentDefinition intent : model.intents()) {
            for (SampleUtterance sample : intent.samples()) {
                for (int i = SampleUtteranceExtractor.slots(sample, intent).isEmpty() ? 1 : FILLS; i > 0; i--) {
                    Filled filled = fill(sample, intent, model, locale);
                    UnderstandingResult understanding = understander.understand(filled.text(), Models.NOW);
                    Intent found = understanding.input() instanceof Intent each ? each : Intent.of("none");
                    parsed++;
                    if (found.is(intent.name()) && values(found).equals(filled.values())) {
                        continue;
                    }
                    if (isAnotherReading(found, filled.text(), model)) {
                        ambiguous++;
                    } else {
                        wrong.add("%s %s: '%s' gave %s"
                                .formatted(locale, intent.name(), filled.text(), Models.describe(understanding)));
                    }
                }
            }
        }
    }

    private Filled fill(SampleUtterance sample, IntentDefinition intent, InteractionModel model, Locale locale) {
        var values = new HashMap<String, String>();
        String text = sample.text();
        for (SlotDefinition slot : SampleUtteranceExtractor.slots(sample, intent)) {
            Optional<BuiltInType> format = BuiltInType.fromSlotType(slot.type());
            String words = pick(format.map(BuiltInValueFinder.of(locale)::examples)
                    .orElseGet(() -> phrases(model.types().get(slot.type()))));
            String value = format.map(type -> BuiltInValueFinder.of(locale)
                            .find(words, Set.of(type), Models.NOW.now())
                            .getFirst()
                            .value())
                    .orElse(words);
            values.put(slot.name(), letters(value));
            text = text.replace("{" + slot.name() + "}", words);
        }
        return new Filled(locale.getLanguage().equals("ja") ? text.replace(" ", "") : text, values);
    }

    /** Whether a sample of the intent that was found, filled with the listed values that were found, is the text too. */
    private static boolean isAnotherReading(Intent found, String text, InteractionModel model) {
        Map<String, String> values = values(found);
        boolean listed = found.slots().values().stream()
                .flatMap(slot -> slot.values().stream())
                .allMatch(value -> value.resolutions().isEmpty()
                        || value.match().isPresent()
                        || FREE_TEXT.contains(value.value()));
        return listed
                && model.intent(found.name()).stream()
                        .anyMatch(intent -> intent.samples().stream()
                                .filter(sample -> SampleUtteranceExtractor.slots(sample, intent)
                                                .size()
                                        == values.size())
                                .map(sample -> sample.parts().stream()
                                        .map(part -> switch (part) {
                                            case SampleUtterance.Words words -> letters(words.text());
                                            case SampleUtterance.SlotRef ref
                                            when !values.containsKey(ref.name()) -> "(?!)";
                                            case SampleUtterance.SlotRef ref ->
                                                SlotTypeKind.of(intent.slot(ref.name())
                                                                        .orElseThrow()
                                                                        .type())
                                                                == SlotTypeKind.FORMATTED
                                                        ? ".+"
                                                        : values.get(ref.name());
                                        })
                                        .collect(Collectors.joining()))
                                .anyMatch(letters(text)::matches));
    }

    private static List<String> phrases(@Nullable SlotType type) {
        return type == null || type.values().isEmpty()
                ? FREE_TEXT
                : type.values().stream()
                        .flatMap(value -> Stream.concat(Stream.of(value.name()), value.synonyms().stream()))
                        .toList();
    }

    private static Map<String, String> values(Intent intent) {
        return intent.slots().values().stream()
                .filter(slot -> !slot.values().isEmpty())
                .collect(Collectors.toMap(
                        Slot::name,
                        slot -> letters(
                                slot.values().stream().map(SlotValue::value).collect(Collectors.joining()))));
    }

    private static String letters(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private String pick(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}

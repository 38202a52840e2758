package io.antiphon.cli.validate;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import io.antiphon.conversation.Intent;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.understanding.LanguageUnderstander;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Generates an example utterance, with slot values, for each intent of a model. */
final class SampleUtteranceGenerator {
    private final InteractionModel model;
    private final Locale locale;

    SampleUtteranceGenerator(InteractionModel model, Locale locale) {
        this.model = model;
        this.locale = locale;
    }

    Locale locale() {
        return locale;
    }

    /** Uses the first sample that has the most slots, because many handlers expect their slots to be filled. */
    Optional<String> sentence(IntentDefinition intent) {
        if (intent.name().equals(Intent.FALLBACK)) {
            return Optional.empty();
        }
        return intent.samples().stream()
                .min(comparingInt(sample -> -sample.slots().size()))
                .map(sample -> fillSlots(sample, intent))
                .or(() -> LanguageUnderstander.standardPhrase(intent.name(), locale));
    }

    /**
     * Returns slot values for sending the intent by name. Values of Amazon's types are in the format that a skill
     * receives.
     */
    Map<String, String> slotValues(IntentDefinition intent) {
        var values = new LinkedHashMap<String, String>();
        for (SlotDefinition slot : intent.slots()) {
            values.put(slot.name(), example("value." + slot.type()).orElseGet(() -> exampleWords(slot, intent)));
        }
        return values;
    }

    private String fillSlots(SampleUtterance sample, IntentDefinition intent) {
        return sample.parts().stream()
                .map(part -> switch (part) {
                    case SampleUtterance.Words words -> words.text();
                    case SampleUtterance.SlotRef slot ->
                        exampleWords(intent.slot(slot.name()).orElseThrow(), intent);
                })
                .collect(joining(" "));
    }

    /** Slots of one type get different values, as in "from Paris to Rome". */
    private String exampleWords(SlotDefinition slot, IntentDefinition intent) {
        List<SlotType.Value> values = Optional.ofNullable(model.types().get(slot.type()))
                .map(SlotType::values)
                .orElse(List.of());
        if (values.isEmpty()) {
            String kind = slot.type()
                    .replaceFirst("^AMAZON\\.([A-Z]{2}_|EUROPE_)?", "")
                    .replace("_", "");
            return example(kind.toLowerCase(Locale.ROOT))
                    .orElseGet(() -> PlatformTexts.VALIDATION_SLOT_VALUES.get("other", locale));
        }
        int position = intent.slots().stream()
                .filter(other -> other.type().equals(slot.type()))
                .toList()
                .indexOf(slot);
        return values.get(position % values.size()).name();
    }

    private Optional<String> example(String key) {
        return PlatformTexts.VALIDATION_SLOT_VALUES.find(key, locale);
    }
}

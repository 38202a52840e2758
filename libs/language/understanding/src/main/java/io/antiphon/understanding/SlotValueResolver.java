package io.antiphon.understanding;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Converts the slot spans of a sentence to slots, with Alexa's values and entity resolutions. */
final class SlotValueResolver {
    private final SkillVocabulary vocabulary;

    SlotValueResolver(SkillVocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Builds an intent with all its slots, including the unfilled ones. */
    Intent intent(IntentDefinition intent, List<SlotSpan> spans, UtteranceWithSlotValues sentence) {
        List<SlotSpan> all = Stream.of(
                        spans.stream(),
                        valueInside(BuiltInType.TIME, BuiltInType.DATE, intent, spans, sentence),
                        valueInside(BuiltInType.DATE, BuiltInType.TIME, intent, spans, sentence))
                .flatMap(each -> each)
                .toList();
        return Intent.of(
                intent.name(),
                intent.slots().stream().map(slot -> slot(slot, all, sentence)).toList());
    }

    /**
     * The time "tonight at one" also names a day, and the date "tomorrow night" also names a time. The intent's only slot of
     * the inner type gets that value, unless it has one.
     */
    private static Stream<SlotSpan> valueInside(
            BuiltInType outer,
            BuiltInType inner,
            IntentDefinition intent,
            List<SlotSpan> spans,
            UtteranceWithSlotValues sentence) {
        List<SlotDefinition> slots = intent.slots().stream()
                .filter(slot -> slot.type().equals(inner.slotType()))
                .toList();
        if (slots.size() != 1 || spans.stream().anyMatch(span -> span.slot().equals(slots.getFirst()))) {
            return Stream.empty();
        }
        return spans.stream()
                .filter(span -> span.slot().type().equals(outer.slotType()))
                .flatMap(span -> sentence.values(inner.slotType())
                        .filter(value -> inner == BuiltInType.DATE
                                ? !value.doubtful() && value.liesIn(span.from(), span.to())
                                : value.isPartOfDay() && value.overlaps(span.from(), span.to() + 1)))
                .limit(1)
                .map(value -> new SlotSpan(slots.getFirst(), value.from(), value.to()));
    }

    Slot slot(SlotDefinition slot, List<SlotSpan> spans, UtteranceWithSlotValues sentence) {
        Stream<SlotSpan> own = spans.stream().filter(span -> span.slot().name().equals(slot.name()));
        var lists = new MultipleValueParser(sentence, vocabulary.language());
        Stream<SlotSpan> items = slot.multipleValues() ? own.flatMap(span -> lists.split(span).stream()) : own.limit(1);
        return Slot.of(slot.name(), items.map(item -> value(item, sentence)).toList());
    }

    /** Resolves a value that a partner or the skill supplied directly, without a sentence. */
    SlotValue resolve(SlotDefinition slot, String value, SlotValueCatalog entities) {
        TokenizedUtterance words = vocabulary.language().split(value);
        return new SlotValue(
                value,
                resolutions(
                        slot.type(),
                        entities,
                        catalog -> words.size() == 0 ? List.of() : catalog.find(slot.type(), words, 0, words.size())));
    }

    private SlotValue value(SlotSpan span, UtteranceWithSlotValues sentence) {
        String type = span.slot().type();
        TokenizedUtterance utterance = sentence.utterance();
        Function<SlotValueCatalog, List<SlotValueCatalog.Entry>> lookUp =
                catalog -> catalog.find(type, utterance, span.from(), span.to());
        String typed = SlotTypeKind.of(type) == SlotTypeKind.QUERY
                ? utterance.freeText(span.from(), span.to())
                : utterance.typed(span.from(), span.to());
        boolean misspelt =
                utterance.words().subList(span.from(), span.to()).stream().anyMatch(UtteranceWord::corrected);
        // A value with a typo, or with a capital letter from a phone keyboard, is replaced with the listed spelling.
        // Skills were written for speech input, which has neither, and they compare values with their own lists.
        Optional<String> listedSpelling = Stream.of(sentence.entities(), vocabulary.catalog())
                .flatMap(catalog -> lookUp.apply(catalog).stream())
                .map(SlotValueCatalog.Entry::phrase)
                .filter(phrase -> misspelt
                        || (phrase.equalsIgnoreCase(typed) && typed.chars().anyMatch(Character::isUpperCase)))
                .min(Comparator.comparing(phrase -> !phrase.equals(typed)));
        String value = sentence.value(type, span.from(), span.to())
                .map(KnownSlotValue::formatted)
                .or(() -> listedSpelling)
                .orElse(typed);
        return new SlotValue(value, resolutions(type, sentence.entities(), lookUp));
    }

    /** The model's own values come before the dynamic entities, as on Alexa. */
    private List<SlotValue.Resolution> resolutions(
            String type, SlotValueCatalog entities, Function<SlotValueCatalog, List<SlotValueCatalog.Entry>> lookUp) {
        var resolutions = new ArrayList<SlotValue.Resolution>();
        if (vocabulary.catalog().hasType(type)) {
            resolutions.add(new SlotValue.Resolution(type, false, matches(lookUp.apply(vocabulary.catalog()))));
        }
        if (entities.hasType(type)) {
            resolutions.add(new SlotValue.Resolution(type, true, matches(lookUp.apply(entities))));
        }
        return resolutions;
    }

    private static List<SlotValue.Match> matches(List<SlotValueCatalog.Entry> entries) {
        return entries.stream().map(SlotValueCatalog.Entry::match).distinct().toList();
    }
}

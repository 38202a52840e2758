package io.antiphon.acdl.engine;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import io.antiphon.understanding.UtteranceAnalysis;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Drops the slots that are unlikely to be values. A skill's own handler can look at a value before it acts, and the engine
 * would call an API with it.
 */
record ImplausibleSlotFilter(
        LocalizedProgram stage,
        LanguageUnderstander understander,
        EventGroup topic,
        UtteranceAnalysis stance,
        UnderstandingContext situation) {
    /** The skill's own types, and those of places and people. */
    private static final Pattern SHORT_NAMES =
            Pattern.compile("(?i)(?!AMAZON\\.).*|.*(city|state|region|country|airport|name)");

    /** In "another pizza" the first word stands where a size could. */
    List<Slot> filterAnswer(Collection<Slot> slots) {
        boolean besideListed = slots.stream()
                .flatMap(slot -> slot.values().stream())
                .anyMatch(value -> value.match().isPresent());
        return filter(slots, (slot, value) -> !besideListed || typeOf(slot).startsWith("AMAZON."));
    }

    /** Unasked, a value that its list lacks counts only after a word that stands before the slot in some utterance. */
    List<Slot> filterRequest(Collection<Slot> slots, String words) {
        return filter(
                slots,
                (slot, value) -> typeOf(slot).startsWith("AMAZON.")
                        || wordsBeforeSlot(slot)
                                .anyMatch(
                                        lastWord(words.substring(0, Math.max(0, words.indexOf(value.value()))))
                                                ::equals));
    }

    private List<Slot> filter(Collection<Slot> slots, BiPredicate<String, SlotValue> unlisted) {
        long formatted = slots.stream()
                .filter(slot -> BuiltInType.fromSlotType(typeOf(slot.name())).isPresent())
                .mapToLong(slot -> slot.values().size())
                .sum();
        return slots.stream()
                // Of "twelve fifty" and "ten dollars and five cents", one number is not what was meant.
                .filter(slot ->
                        !typeOf(slot.name()).equals("AMAZON.NUMBER") || stance.countFormattedValues() <= formatted)
                .map(slot -> Slot.of(
                        slot.name(),
                        slot.values().stream()
                                .map(value -> trimToHead(slot.name(), value))
                                .filter(value -> value.match().isPresent()
                                        || BuiltInType.fromSlotType(typeOf(slot.name()))
                                                .isPresent()
                                        || (!understander.isVague(value.value())
                                                && (slot.values().size() > 1 || unlisted.test(slot.name(), value))))
                                .toList()))
                .filter(slot -> !slot.values().isEmpty())
                .toList();
    }

    /** Titles and free text may have any words in them. */
    private SlotValue trimToHead(String slot, SlotValue value) {
        String head = stance.withoutTrailingWords(value.value());
        return value.match().isPresent()
                        || head.equals(value.value())
                        || !SHORT_NAMES.matcher(typeOf(slot)).matches()
                ? value
                : understander
                        .resolve(Intent.of(topic.name(), Slot.of(slot, head)), situation)
                        .slots()
                        .getOrDefault(slot, Slot.of(slot, head))
                        .values()
                        .getFirst();
    }

    /** Empty text stands for the start of an utterance. Other slots do not count as words. */
    private Stream<String> wordsBeforeSlot(String slot) {
        return topic.expectSteps().stream()
                .flatMap(site -> InteractionModelBuilder.samples(stage, site, topic))
                .map(SampleUtterance::text)
                .filter(text -> text.contains("{" + slot + "}"))
                .map(text -> lastWord(
                        text.substring(0, text.indexOf("{" + slot + "}")).replaceAll("\\{[^}]*}", "")));
    }

    /** In a script without spaces that is the last character. */
    private static String lastWord(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceFirst("[^\\p{L}\\p{N}]+$", "")
                .replaceFirst("(?s).*(?:[^\\p{L}\\p{N}]|(?=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]))", "");
    }

    private String typeOf(String slot) {
        return topic.slots().getOrDefault(slot, List.of()).stream()
                .findFirst()
                .map(parameter -> stage.program().shape(parameter).type())
                .orElse("");
    }
}

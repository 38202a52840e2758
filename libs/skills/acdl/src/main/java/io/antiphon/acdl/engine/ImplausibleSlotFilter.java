package io.antiphon.acdl.engine;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import io.antiphon.understanding.UtteranceFormAnalyzer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Removes slot values that were probably recognized by mistake. A skill's own handler can inspect a value before it
 * acts, but the engine would pass the value straight to an API.
 */
record ImplausibleSlotFilter(
        LocalizedProgram program,
        LanguageUnderstander understander,
        UtteranceEventGroup group,
        UtteranceFormAnalyzer analysis,
        UnderstandingContext context) {
    /** Matches the slot types whose values are short: custom types, places and people's names. */
    private static final Pattern SHORT_NAMES =
            Pattern.compile("(?i)(?!AMAZON\\.).*|.*(city|state|region|country|airport|name)");

    /**
     * Filters the slots of an answer. Next to a listed value, an unlisted value of a custom type is removed. For
     * example, "another" in "another pizza" is at the position of a size, but is not one.
     */
    List<Slot> filterAnswer(Collection<Slot> slots) {
        boolean besideListed = slots.stream()
                .flatMap(slot -> slot.values().stream())
                .anyMatch(value -> value.match().isPresent());
        return filter(slots, (slot, value) -> !besideListed || typeOf(slot).startsWith("AMAZON."));
    }

    /**
     * Filters the slots of a request. An unlisted value of a custom type is kept only if it follows a word that
     * precedes the slot in some sample utterance.
     */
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
                // A number slot is dropped if the utterance has more values than the slots hold. In "twelve fifty" or
                // "ten dollars and five cents", one number alone is not what the user meant.
                .filter(slot ->
                        !typeOf(slot.name()).equals("AMAZON.NUMBER") || analysis.countFormattedValues() <= formatted)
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

    /**
     * Removes extra words from an unlisted value of a type with short values. Titles and free text may contain any
     * words, so they are not trimmed.
     */
    private SlotValue trimToHead(String slot, SlotValue value) {
        String head = analysis.withoutTrailingWords(value.value());
        return value.match().isPresent()
                        || head.equals(value.value())
                        || !SHORT_NAMES.matcher(typeOf(slot)).matches()
                ? value
                : understander
                        .resolve(Intent.of(group.name(), Slot.of(slot, head)), context)
                        .slots()
                        .getOrDefault(slot, Slot.of(slot, head))
                        .values()
                        .getFirst();
    }

    /**
     * Returns the words that precede the slot in the sample utterances, skipping other slots. An empty string means the
     * start of an utterance.
     */
    private Stream<String> wordsBeforeSlot(String slot) {
        return group.expectSteps().stream()
                .flatMap(expectStep -> InteractionModelBuilder.samples(program, expectStep, group))
                .map(SampleUtterance::text)
                .filter(text -> text.contains("{" + slot + "}"))
                .map(text -> lastWord(
                        text.substring(0, text.indexOf("{" + slot + "}")).replaceAll("\\{[^}]*}", "")));
    }

    /** Returns the last word. In a script without spaces, such as Japanese, returns the last character. */
    private static String lastWord(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replaceFirst("[^\\p{L}\\p{N}]+$", "")
                .replaceFirst("(?s).*(?:[^\\p{L}\\p{N}]|(?=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]))", "");
    }

    private String typeOf(String slot) {
        return group.slots().getOrDefault(slot, List.of()).stream()
                .findFirst()
                .map(parameter -> program.shape(parameter).type())
                .orElse("");
    }
}

package io.antiphon.understanding;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A tokenized utterance with every slot value that it may contain. The values may overlap.
 *
 * @param values the values, sorted by their first word and then with the longest first
 * @param entities the dynamic entities that the skill has added during the conversation
 * @param quantityFinder finds the numbers, dates, times and durations, also of types that the model does not use
 */
record UtteranceWithSlotValues(
        TokenizedUtterance utterance,
        List<KnownSlotValue> values,
        SlotValueCatalog entities,
        Supplier<List<KnownSlotValue>> quantityFinder) {

    /** Checking a reading takes time that grows faster than the sentence, and no spoken request has more words than this. */
    private static final int MAX_CHECKED_WORDS = 60;

    boolean isTooLongToCheck() {
        return utterance.wordCount(0, size()) > MAX_CHECKED_WORDS;
    }

    /** Returns every number, date, time and duration, in the same order as the values. */
    List<KnownSlotValue> quantities() {
        return quantityFinder.get();
    }

    /** Returns the values and quantities that are not doubtful. */
    List<KnownSlotValue> sureValuesAndQuantities() {
        return Stream.concat(values.stream(), quantities().stream())
                .filter(value -> !value.doubtful())
                .distinct()
                .sorted(KnownSlotValueCollector.READING_ORDER)
                .toList();
    }

    int size() {
        return utterance.size();
    }

    Stream<KnownSlotValue> values(String type) {
        return values.stream().filter(value -> value.type().equals(type));
    }

    Optional<KnownSlotValue> longest(String type, int from, int limit) {
        return values(type)
                .filter(value -> value.from() == from && value.to() <= limit)
                .findFirst();
    }

    Optional<KnownSlotValue> value(String type, int from, int to) {
        return longest(type, from, to).filter(value -> value.to() == to);
    }

    UtteranceWithSlotValues without(Predicate<KnownSlotValue> unwanted) {
        return new UtteranceWithSlotValues(
                utterance, values.stream().filter(unwanted.negate()).toList(), entities, quantityFinder);
    }

    Stream<KnownSlotValue> sureValues() {
        return values.stream().filter(value -> !value.doubtful());
    }
}

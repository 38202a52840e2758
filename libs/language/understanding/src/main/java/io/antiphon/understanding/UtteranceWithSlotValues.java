package io.antiphon.understanding;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A tokenized utterance with every slot value that it may contain. The values may overlap.
 *
 * @param values the values, sorted by their first word and then with the longest first
 * @param entities the dynamic entities that the skill has added during the conversation
 */
record UtteranceWithSlotValues(TokenizedUtterance utterance, List<KnownSlotValue> values, SlotValueCatalog entities) {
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
                utterance, values.stream().filter(unwanted.negate()).toList(), entities);
    }

    Stream<KnownSlotValue> sureValues() {
        return values.stream().filter(value -> !value.doubtful());
    }
}

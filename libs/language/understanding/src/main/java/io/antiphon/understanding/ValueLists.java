package io.antiphon.understanding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads "ham, olives and extra cheese" for a slot that takes several values. */
final class ValueLists {
    private final Sentence sentence;
    private final Utterance utterance;
    private final Language language;

    ValueLists(Sentence sentence, Language language) {
        this.sentence = sentence;
        this.utterance = sentence.utterance();
        this.language = language;
    }

    /** Where a list of known values that starts at a word can end. */
    List<Integer> ends(String type, int from) {
        var ends = new ArrayList<Integer>();
        for (Optional<KnownValue> value = sentence.longest(type, from, sentence.size()); value.isPresent(); ) {
            ends.add(value.get().to());
            value = sentence.longest(type, nextItem(type, value.get().to()), sentence.size());
        }
        return ends;
    }

    /**
     * Gives each fill of a slot that takes several values the further items around it: known values, and unlisted ones
     * after "and" or a comma.
     */
    List<Fill> extend(List<Fill> fills, Predicate<String> mayBeUnlisted) {
        var extended = new ArrayList<Fill>();
        for (int i = 0; i < fills.size(); i++) {
            Fill fill = fills.get(i);
            if (fill.slot().multipleValues()) {
                int floor = extended.isEmpty() ? 0 : extended.getLast().to();
                fill = widest(
                        fill,
                        mayBeUnlisted,
                        floor,
                        i + 1 < fills.size() ? fills.get(i + 1).from() : sentence.size());
            }
            extended.add(fill);
        }
        return extended;
    }

    private Fill widest(Fill fill, Predicate<String> mayBeUnlisted, int floor, int limit) {
        Stream<Fill> earlier = sentence.values(fill.slot().type())
                .filter(value -> !value.doubtful() && value.liesIn(floor, fill.from()))
                .map(value -> new Fill(fill.slot(), value.from(), value.to()));
        return Stream.concat(earlier, Stream.of(fill))
                .map(first -> extend(first, mayBeUnlisted, limit))
                .filter(list -> list.to() >= fill.to())
                .findFirst()
                .orElseThrow();
    }

    private Fill extend(Fill fill, Predicate<String> mayBeUnlisted, int limit) {
        String type = fill.slot().type();
        int end = fill.to();
        while (true) {
            int from = nextItem(type, end);
            int to = sentence.longest(type, from, limit).map(KnownValue::to).orElse(from);
            if (to == from && isSeparator(end) && SlotKind.of(type) != SlotKind.FORMATTED) {
                while (to < limit && mayBeUnlisted.test(utterance.form(to))) {
                    to++;
                }
            }
            if (to == from) {
                return new Fill(fill.slot(), fill.from(), end);
            }
            end = to;
        }
    }

    /** A fill for each item. A listed "salt and vinegar" stays one. */
    List<Fill> split(Fill fill) {
        String type = fill.slot().type();
        var items = new ArrayList<Fill>();
        for (int from = fill.from();
                from < fill.to();
                from = nextItem(type, items.getLast().to())) {
            int to = sentence.longest(type, from, fill.to())
                    .map(KnownValue::to)
                    .filter(end -> end == fill.to()
                            || isSeparator(end)
                            || sentence.longest(type, end, fill.to()).isPresent())
                    .orElse(nextSeparator(from, fill.to()));
            items.add(new Fill(fill.slot(), from, to));
        }
        return items;
    }

    private int nextSeparator(int from, int limit) {
        return IntStream.range(from + 1, limit)
                .filter(this::isSeparator)
                .findFirst()
                .orElse(limit);
    }

    private boolean isSeparator(int at) {
        return language.phrases(Language.WordList.CONJUNCTIONS).skip(utterance, at) > at
                || utterance.before(at).chars().anyMatch(sign -> ",;、，".indexOf(sign) >= 0);
    }

    /** Skips "and", and then "some" or "the", unless a value starts with them. */
    private int nextItem(String type, int after) {
        int at = after;
        for (Language.WordList skipped : List.of(Language.WordList.CONJUNCTIONS, Language.WordList.ARTICLES)) {
            if (sentence.longest(type, at, sentence.size())
                    .filter(value -> !value.doubtful())
                    .isEmpty()) {
                at = language.phrases(skipped).skip(utterance, at);
            }
        }
        return at;
    }
}

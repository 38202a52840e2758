package io.antiphon.understanding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses a list such as "ham, olives and extra cheese" for a slot that takes multiple values. */
final class MultipleValueParser {
    private final UtteranceWithSlotValues sentence;
    private final TokenizedUtterance utterance;
    private final LanguageWordLists language;

    MultipleValueParser(UtteranceWithSlotValues sentence, LanguageWordLists language) {
        this.sentence = sentence;
        this.utterance = sentence.utterance();
        this.language = language;
    }

    /** Returns each index at which a list of known values that starts at {@code from} can end. */
    List<Integer> ends(String type, int from) {
        var ends = new ArrayList<Integer>();
        for (Optional<KnownSlotValue> value = sentence.longest(type, from, sentence.size()); value.isPresent(); ) {
            ends.add(value.get().to());
            value = sentence.longest(type, nextItem(type, value.get().to()), sentence.size());
        }
        return ends;
    }

    /**
     * Extends the span of each multiple-value slot over the neighboring list items. These are known values, and
     * unlisted values that follow "and" or a comma.
     */
    List<SlotSpan> extend(List<SlotSpan> spans, Predicate<String> mayBeUnlisted) {
        var extended = new ArrayList<SlotSpan>();
        for (int i = 0; i < spans.size(); i++) {
            SlotSpan span = spans.get(i);
            if (span.slot().multipleValues()) {
                int floor = extended.isEmpty() ? 0 : extended.getLast().to();
                span = widest(
                        span,
                        mayBeUnlisted,
                        floor,
                        i + 1 < spans.size() ? spans.get(i + 1).from() : sentence.size());
            }
            extended.add(span);
        }
        return extended;
    }

    private SlotSpan widest(SlotSpan span, Predicate<String> mayBeUnlisted, int floor, int limit) {
        Stream<SlotSpan> earlier = sentence.values(span.slot().type())
                .filter(value -> !value.doubtful() && value.liesIn(floor, span.from()))
                .map(value -> new SlotSpan(span.slot(), value.from(), value.to()));
        return Stream.concat(earlier, Stream.of(span))
                .map(first -> extend(first, mayBeUnlisted, limit))
                .filter(list -> list.to() >= span.to())
                .findFirst()
                .orElseThrow();
    }

    private SlotSpan extend(SlotSpan span, Predicate<String> mayBeUnlisted, int limit) {
        String type = span.slot().type();
        int end = span.to();
        while (true) {
            int from = nextItem(type, end);
            int to = sentence.longest(type, from, limit).map(KnownSlotValue::to).orElse(from);
            if (to == from && isSeparator(end) && SlotTypeKind.of(type) != SlotTypeKind.FORMATTED) {
                while (to < limit && mayBeUnlisted.test(utterance.form(to))) {
                    to++;
                }
            }
            if (to == from) {
                return new SlotSpan(span.slot(), span.from(), end);
            }
            end = to;
        }
    }

    /** Splits a list into one span for each item. A listed value such as "salt and vinegar" stays one item. */
    List<SlotSpan> split(SlotSpan span) {
        String type = span.slot().type();
        var items = new ArrayList<SlotSpan>();
        for (int from = span.from();
                from < span.to();
                from = nextItem(type, items.getLast().to())) {
            int to = sentence.longest(type, from, span.to())
                    .map(KnownSlotValue::to)
                    .filter(end -> end == span.to()
                            || isSeparator(end)
                            || sentence.longest(type, end, span.to()).isPresent())
                    .orElse(nextSeparator(from, span.to()));
            items.add(new SlotSpan(span.slot(), from, to));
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
        return language.phrases(LanguageWordLists.WordList.CONJUNCTIONS).skip(utterance, at) > at
                || utterance.separatorBefore(at).chars().anyMatch(sign -> ",;、，".indexOf(sign) >= 0);
    }

    /** Skips "and", and then "some" or "the", unless a value starts with them. */
    private int nextItem(String type, int after) {
        int at = after;
        for (LanguageWordLists.WordList skipped :
                List.of(LanguageWordLists.WordList.CONJUNCTIONS, LanguageWordLists.WordList.ARTICLES)) {
            if (sentence.longest(type, at, sentence.size())
                    .filter(value -> !value.doubtful())
                    .isEmpty()) {
                at = language.phrases(skipped).skip(utterance, at);
            }
        }
        return at;
    }
}

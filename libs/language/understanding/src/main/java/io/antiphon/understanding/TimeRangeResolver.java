package io.antiphon.understanding;

import static java.util.Objects.requireNonNull;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.ArrayList;
import java.util.Set;
import java.util.Optional;
import java.util.stream.IntStream;
import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.BuiltInValueFinder;
import io.antiphon.understanding.LanguageWordLists.WordList;

/** Gives a bare hour at one end of a range the half of the day that the other end implies, as in "from two to four pm". */
final class TimeRangeResolver {

    private static final int HALF_DAY = 12;

    private final TokenizedUtterance utterance;
    private final LanguageWordLists language;
    private final BuiltInValueFinder finder;
    private final ZonedDateTime now;

    TimeRangeResolver(TokenizedUtterance utterance, LanguageWordLists language, BuiltInValueFinder finder, ZonedDateTime now) {
        this.utterance = utterance;
        this.language = language;
        this.finder = finder;
        this.now = now;
    }

    /** Returns the values, with the bare hours of the first range corrected. */
    List<KnownSlotValue> resolve(List<KnownSlotValue> values) {
        var times = new ArrayList<KnownSlotValue>();
        for (KnownSlotValue value : values) {
            if (hasHour(value) && (times.isEmpty() || times.getLast().to() <= value.from())) {
                times.add(value);
            }
        }
        return IntStream.range(1, times.size())
                .filter(i -> areLinked(times.get(i - 1), times.get(i)))
                .mapToObj(i -> endToMove(times.get(i - 1), times.get(i)))
                .flatMap(Optional::stream)
                .findFirst()
                .map(end -> values.stream().map(value -> isSameTime(value, end) ? inAfternoon(value) : value).toList())
                .orElse(values);
    }

    private Optional<KnownSlotValue> endToMove(KnownSlotValue start, KnownSlotValue end) {
        LocalTime from = timeOf(start);
        LocalTime to = timeOf(end);
        if (from.getHour() < HALF_DAY && from.plusHours(HALF_DAY).isBefore(to) && isBare(start)) {
            return Optional.of(start);
        }
        boolean endsTooEarly = to.getHour() < HALF_DAY && to.isBefore(from) && to.plusHours(HALF_DAY).isAfter(from);
        return endsTooEarly && isBare(end) ? Optional.of(end) : Optional.empty();
    }

    /** An hour is bare if a part of the day would change it. */
    private boolean isBare(KnownSlotValue time) {
        String words = utterance.typed(time.from(), time.to());
        return time.doubtful() || finder.find(words, Set.of(BuiltInType.TIME), now, "AF").stream()
                .findFirst()
                .filter(mention -> !mention.value().equals(time.formatted()))
                .isPresent();
    }

    private boolean areLinked(KnownSlotValue start, KnownSlotValue end) {
        return language.skipAll(utterance, start.to(), WordList.CONJUNCTIONS, WordList.PREPOSITIONS, WordList.POSTPOSITIONS, WordList.ARTICLES) >= end.from()
                && !utterance.separatorBefore(start.to()).contains(",");
    }

    private static boolean isSameTime(KnownSlotValue value, KnownSlotValue time) {
        return hasHour(value) && value.overlaps(time.from(), time.to()) && timeOf(value).equals(timeOf(time));
    }

    private static KnownSlotValue inAfternoon(KnownSlotValue value) {
        return new KnownSlotValue(value.type(), value.from(), value.to(), timeOf(value).plusHours(HALF_DAY).toString(), value.doubtful());
    }

    private static boolean hasHour(KnownSlotValue value) {
        return value.is(BuiltInType.TIME) && !value.isPartOfDay();
    }

    private static LocalTime timeOf(KnownSlotValue value) {
        return LocalTime.parse(requireNonNull(value.formatted()));
    }
}

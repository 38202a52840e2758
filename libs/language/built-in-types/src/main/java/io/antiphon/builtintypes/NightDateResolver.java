package io.antiphon.builtintypes;

import static io.antiphon.builtintypes.TimeContext.Rule.CERTAIN_HOUR;
import static io.antiphon.builtintypes.TimeContext.Rule.CORRECTED_HOUR;
import static io.antiphon.builtintypes.TimeContext.Rule.DATED_HOUR;
import static io.antiphon.builtintypes.TimeContext.Rule.DATED_PART_OF_DAY;

import io.antiphon.builtintypes.grammar.ValueField;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Moves a date to the next calendar day if its hour is after midnight, as in "Friday night at half past twelve". */
final class NightDateResolver {

    private static final List<ValueField> NIGHTS = List.of(ValueField.EVENING, ValueField.NIGHT);
    private static final List<ValueField> MORNINGS = List.of(ValueField.AM, ValueField.MORNING, ValueField.FORENOON);
    private static final List<ValueField> DAY_NAMES =
            List.of(ValueField.WEEKDAY, ValueField.DAY, ValueField.EASTER, ValueField.SOLAR_DAY);
    private static final LocalTime END_OF_NIGHT = LocalTime.of(7, 0);

    private final List<ResolvedSpan> spans;
    private final TimeContext context;
    private final ZonedDateTime now;
    private final BitSet nights = new BitSet();
    private final NavigableMap<Integer, ResolvedSpan> hoursByStart = new TreeMap<>();

    /** The spans must be sorted by start, and then with the longest first. */
    NightDateResolver(List<ResolvedSpan> spans, TimeContext context, ZonedDateTime now) {
        this.spans = spans;
        this.context = context;
        this.now = now;
        context.phrases(DATED_PART_OF_DAY).stream()
                .filter(part -> part.parsed().hasAny(NIGHTS))
                .forEach(night -> nights.set(night.from(), night.to()));
        int end = 0;
        for (ResolvedSpan span : spans) {
            if (span.isClockTime()
                    && !span.doubtful()
                    && span.to() > end
                    && context.overlaps(CERTAIN_HOUR, span.from(), span.to())
                    && !context.overlaps(CORRECTED_HOUR, span.from(), span.to())) {
                hoursByStart.put(span.from(), span);
                end = span.to();
            }
        }
    }

    /** Returns the same spans, with new values for the dates that were moved. */
    List<ResolvedSpan> resolve() {
        return hoursByStart.isEmpty()
                ? spans
                : spans.stream()
                        .map(span -> span.type() == BuiltInType.DATE ? resolve(span) : span)
                        .toList();
    }

    private ResolvedSpan resolve(ResolvedSpan date) {
        return AlexaDateFormat.parse(date.value())
                .filter(period -> period.granularity() == DateGranularity.DAY)
                .map(CalendarPeriod::first)
                .filter(day -> day.getYear() < 9999)
                .filter(day -> nearestHour(date)
                        .filter(hour -> isOnNextDay(hour, date, day))
                        .isPresent())
                .map(day -> date.withValue(date.parsed(), day.plusDays(1).toString()))
                .orElse(date);
    }

    private Optional<ResolvedSpan> nearestHour(ResolvedSpan date) {
        return Stream.of(hoursByStart.ceilingEntry(date.from()), hoursByStart.lowerEntry(date.from()))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .filter(hour -> isDatedHour(date) || !isDatedHour(hour))
                .min(Comparator.comparingInt(hour -> Math.max(hour.from() - date.to(), date.from() - hour.to())));
    }

    private boolean isOnNextDay(ResolvedSpan hour, ResolvedSpan date, LocalDate day) {
        LocalTime time = LocalTime.parse(hour.value());
        boolean early = time.isBefore(END_OF_NIGHT);
        boolean night = !nights.get(date.from(), date.to()).isEmpty();
        if (hour.parsed().get(ValueField.HOUR) >= 24) {
            return early;
        }
        if (!day.equals(now.toLocalDate()) || date.parsed().hasAny(DAY_NAMES)) {
            return night && early;
        }
        // A user who says "tonight" after midnight means the night that is not over yet.
        if (time.isAfter(now.toLocalTime())) {
            return false;
        }
        if (night) {
            return early || (time.isBefore(LocalTime.NOON) && hour.parsed().hasAny(MORNINGS));
        }
        return time.equals(LocalTime.MIDNIGHT) || (early && hour.parsed().hasAny(NIGHTS));
    }

    private boolean isDatedHour(ResolvedSpan span) {
        return context.overlaps(DATED_HOUR, span.from(), span.to());
    }
}

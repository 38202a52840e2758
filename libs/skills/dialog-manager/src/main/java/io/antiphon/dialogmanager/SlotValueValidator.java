package io.antiphon.dialogmanager;

import io.antiphon.builtintypes.BuiltInType;
import io.antiphon.builtintypes.DateRange;
import io.antiphon.conversation.SlotValue;
import io.antiphon.interactionmodel.SlotValidation;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the values of one slot against the validation rules of a dialog model.
 *
 * @param type the slot's built-in type, or null if its values have no fixed format
 */
record SlotValueValidator(@Nullable BuiltInType type, ZonedDateTime now) {

    boolean passes(SlotValidation rule, SlotValue value) {
        return switch (rule) {
            // A value without resolutions passes: the platform has no lists for types such as cities.
            case SlotValidation.HasEntityResolutionMatch match ->
                value.resolutions().isEmpty() || value.match().isPresent();
            case SlotValidation.InSet set -> isIn(set.values(), value);
            case SlotValidation.NotInSet set -> !isIn(set.values(), value);
            case SlotValidation.GreaterThan than ->
                compare(value, than.value(), (own, bound) -> own.min() > bound.max());
            case SlotValidation.GreaterThanOrEqualTo than ->
                compare(value, than.value(), (own, bound) -> own.max() >= bound.min());
            case SlotValidation.LessThan than -> compare(value, than.value(), (own, bound) -> own.max() < bound.min());
            case SlotValidation.LessThanOrEqualTo than ->
                compare(value, than.value(), (own, bound) -> own.min() <= bound.max());
            case SlotValidation.InDuration span ->
                isWithin(value, span.start(), span.end()).orElse(false);
            case SlotValidation.NotInDuration span ->
                !isWithin(value, span.start(), span.end()).orElse(true);
        };
    }

    private static boolean isIn(List<String> set, SlotValue value) {
        Stream<String> names = value.resolutions().stream()
                .flatMap(resolution -> resolution.matches().stream())
                .map(SlotValue.Match::name);
        return Stream.concat(Stream.of(value.value()), names)
                .anyMatch(name -> set.stream().anyMatch(member -> member.strip().equalsIgnoreCase(name)));
    }

    private boolean compare(SlotValue value, String bound, BiPredicate<SlotValueRange, SlotValueRange> holds) {
        return range(value.canonical())
                .flatMap(own -> range(bound).map(other -> holds.test(own, other)))
                .orElse(false);
    }

    /**
     * Returns empty if the value is not a date or time. A value that covers several days is within the span if any of
     * its days is.
     */
    private Optional<Boolean> isWithin(
            SlotValue value, SlotValidation.@Nullable Bound start, SlotValidation.@Nullable Bound end) {
        ZonedDateTime minute = now.truncatedTo(ChronoUnit.MINUTES);
        Optional<ZonedDateTime> first = Optional.ofNullable(start).map(bound -> bound.resolve(minute));
        Optional<ZonedDateTime> last = Optional.ofNullable(end).map(bound -> bound.resolve(minute));
        // A missing bound defaults to the present, unless that would make the span empty.
        ZonedDateTime from =
                first.orElse(last.filter(minute::isBefore).isPresent() ? minute : minute.minusYears(10_000));
        ZonedDateTime to = last.orElse(first.filter(minute::isAfter).isPresent() ? minute : minute.plusYears(10_000));
        if (type != BuiltInType.TIME) {
            return DateRange.parse(value.value(), now.toLocalDate())
                    .map(days -> !days.last().isBefore(from.toLocalDate())
                            && !days.first().isAfter(to.toLocalDate()));
        }
        // A span between clock times such as 22:00 and 02:00 crosses midnight.
        long minutes = ChronoUnit.MINUTES.between(from, to.isBefore(from) ? to.plusDays(1) : to);
        double opens = from.getHour() * 60 + from.getMinute();
        return range(value.value()).map(time -> time.minutesAfter(opens) <= minutes);
    }

    private Optional<SlotValueRange> range(String value) {
        return SlotValueRange.of(type, value.strip(), now.toLocalDate());
    }
}

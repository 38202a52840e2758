package io.antiphon.interactionmodel;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that a slot's value must meet. */
public sealed interface SlotValidation {

    /** What to say when a value breaks the rule. */
    DialogPrompt prompt();

    record HasEntityResolutionMatch(DialogPrompt prompt) implements SlotValidation {}

    record InSet(List<String> values, DialogPrompt prompt) implements SlotValidation {

        public InSet {
            values = List.copyOf(values);
        }
    }

    record NotInSet(List<String> values, DialogPrompt prompt) implements SlotValidation {

        public NotInSet {
            values = List.copyOf(values);
        }
    }

    /** The value, here and in the other comparisons, has its slot's form: a number, date, time or duration. */
    record GreaterThan(String value, DialogPrompt prompt) implements SlotValidation {}

    record GreaterThanOrEqualTo(String value, DialogPrompt prompt) implements SlotValidation {}

    record LessThan(String value, DialogPrompt prompt) implements SlotValidation {}

    record LessThanOrEqualTo(String value, DialogPrompt prompt) implements SlotValidation {}

    /** A bound, here and in {@link NotInDuration}, is null if the model leaves it out. */
    record InDuration(@Nullable Bound start, @Nullable Bound end, DialogPrompt prompt) implements SlotValidation {}

    record NotInDuration(@Nullable Bound start, @Nullable Bound end, DialogPrompt prompt) implements SlotValidation {}

    /** One end of a span of time. */
    sealed interface Bound {
        ZonedDateTime resolve(ZonedDateTime now);
    }

    record OnDate(LocalDate date) implements Bound {
        @Override
        public ZonedDateTime resolve(ZonedDateTime now) {
            return now.with(date);
        }
    }

    record AtTime(LocalTime time) implements Bound {
        @Override
        public ZonedDateTime resolve(ZonedDateTime now) {
            return now.with(time);
        }
    }

    /** A distance from now, negative for the past. */
    record Offset(Period period, Duration duration) implements Bound {
        @Override
        public ZonedDateTime resolve(ZonedDateTime now) {
            return now.plus(period).plus(duration);
        }
    }
}

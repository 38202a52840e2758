package io.antiphon.interactionmodel;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZonedDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A validation rule that a slot's value must satisfy. */
public sealed interface SlotValidation {

    /** Returns the prompt to say when a value breaks the rule. */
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

    /**
     * In this rule and the other comparisons, the value has the format of its slot: a number, date, time or duration.
     */
    record GreaterThan(String value, DialogPrompt prompt) implements SlotValidation {}

    record GreaterThanOrEqualTo(String value, DialogPrompt prompt) implements SlotValidation {}

    record LessThan(String value, DialogPrompt prompt) implements SlotValidation {}

    record LessThanOrEqualTo(String value, DialogPrompt prompt) implements SlotValidation {}

    /** In this rule and in {@link NotInDuration}, a bound is null if the model omits it. */
    record InDuration(@Nullable Bound start, @Nullable Bound end, DialogPrompt prompt) implements SlotValidation {}

    record NotInDuration(@Nullable Bound start, @Nullable Bound end, DialogPrompt prompt) implements SlotValidation {}

    /** The start or the end of a time span. */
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

    /** A bound that is relative to the current time. It is negative for the past. */
    record Offset(Period period, Duration duration) implements Bound {
        @Override
        public ZonedDateTime resolve(ZonedDateTime now) {
            return now.plus(period).plus(duration);
        }
    }
}

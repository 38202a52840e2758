package io.antiphon.builtintypes.grammar;

import java.util.Locale;

/**
 * The fields that a grammar can set in a {@link ParsedValue}. Grammars write the names in lower case with hyphens. A
 * field that needs no amount is a flag.
 */
public enum ValueField {
    /** A number that has not been moved into another field yet. */
    VALUE,
    /** The number has no exact decimal form, as with a third. */
    ROUNDED,
    /** The telephone number starts with "+". */
    INTERNATIONAL,

    // A duration, or the offset of a date or time from its starting point.
    YEARS,
    MONTHS,
    WEEKS,
    DAYS,
    HOURS,
    MINUTES,
    SECONDS,

    /** The first year of a decade, with or without the century. */
    DECADE,
    YEAR,
    /** A year without its century. */
    SHORT_YEAR,
    /** The season, from 1 for spring to 4 for winter. */
    SEASON,
    QUARTER,
    MONTH,
    WEEK,
    DAY,
    /** The day of the week, from 1 for Monday. */
    WEEKDAY,
    /** Selects one of the period's days or weekdays: 1 is the first and -1 is the last. */
    NTH,
    /** Days after Easter Sunday. */
    EASTER,
    /** A day that follows the sun, such as an equinox. It is given as the days from the start of the year 2000 to it. */
    SOLAR_DAY,
    /** Moves a day forward to this weekday, unless it is that weekday already. */
    ON_OR_AFTER,
    /** Moves a day one week forward if it is this many days after Easter Sunday. */
    POSTPONED_AT_EASTER,

    /** Selects an occurrence of a Friday, a March or a Christmas: 1 is the next, 2 the one after it, and -1 the previous. */
    SHIFT,
    // Periods counted from the current one.
    DECADE_SHIFT,
    YEAR_SHIFT,
    QUARTER_SHIFT,
    MONTH_SHIFT,
    WEEK_SHIFT,

    // One day of a period.
    START,
    MIDDLE,
    END,
    // The weekday after or before a date.
    FOLLOWING,
    PRECEDING,
    // The week or weekend that a date belongs to.
    WHOLE_WEEK,
    WEEKEND,

    PRESENT,
    HOUR,
    /** The minute of a time. It is negative for minutes before the hour. */
    MINUTE,
    AM,
    PM,
    MORNING,
    /** A morning in which twelve o'clock means noon, not midnight. */
    FORENOON,
    MIDDAY,
    AFTERNOON,
    EVENING,
    NIGHT,

    DOUBTFUL,
    // The terms at which a mention starts and ends, if the words around it were matched only as context.
    FROM,
    TO;

    static ValueField fromGrammarName(String name) {
        try {
            return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "There is no field '" + name + "'. The enum ValueField lists the fields", e);
        }
    }
}

package io.antiphon.builtintypes.grammar;

import java.util.Locale;

/** What a phrase can say. Grammars write these in lower case with hyphens. One that needs no amount is a flag. */
public enum ValueField {
    /** A number that has not been given a meaning yet. */
    VALUE,
    /** A telephone number starts with "+". */
    INTERNATIONAL,

    // A length of time, or how far a date or time lies from its starting point.
    YEARS,
    MONTHS,
    WEEKS,
    DAYS,
    HOURS,
    MINUTES,
    SECONDS,

    /** Its first year, with or without the century. */
    DECADE,
    YEAR,
    /** A year without its century. */
    SHORT_YEAR,
    /** From 1 for spring to 4 for winter. */
    SEASON,
    QUARTER,
    MONTH,
    WEEK,
    DAY,
    /** From 1 for Monday. */
    WEEKDAY,
    /** Which of the period's days or weekdays: 1 is the first and -1 the last. */
    NTH,
    /** Days after Easter Sunday. */
    EASTER,

    /** Which Friday, March or Christmas: 1 is the next and -1 the last. */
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
    /** Negative for minutes to the hour. */
    MINUTE,
    AM,
    PM,
    MORNING,
    /** A morning whose twelve o'clock is noon. */
    FORENOON,
    MIDDAY,
    AFTERNOON,
    EVENING,
    NIGHT,

    DOUBTFUL,
    // The terms at which a mention starts and ends, when the words around it were matched only as context.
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

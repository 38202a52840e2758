package io.antiphon.builtintypes;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats and parses Alexa's notation for calendar periods, such as {@code 2026-W25-WE}. */
final class AlexaDateFormat {
    static final String PRESENT = "PRESENT_REF";

    private static final List<String> SEASONS = List.of("SP", "SU", "FA", "WI");
    private static final Pattern VALUE = Pattern.compile("(?<decade>\\d{3})X(?:-XX){0,2}|(?<year>\\d{4})(?:(?:-XX){0,2}"
            + "|-(?<month>\\d\\d)(?:-XX|-(?<day>\\d\\d))?|-W(?<week>\\d\\d?)(?<weekend>-WE)?"
            + "|-Q(?<quarter>[1-4])|-(?<season>SP|SU|FA|WI))");

    private AlexaDateFormat() {}

    /** In languages other than English, Alexa writes XX for the missing parts of a month or a year. */
    static String format(CalendarPeriod period, boolean english) {
        LocalDate first = period.first();
        String day = first.toString();
        String year = day.substring(0, 4);
        return switch (period.granularity()) {
            case DAY -> day;
            case WEEKEND -> week(first) + "-WE";
            case WEEK -> week(first);
            case MONTH -> day.substring(0, 7) + (english ? "" : "-XX");
            case QUARTER -> year + "-Q" + first.get(IsoFields.QUARTER_OF_YEAR);
            case SEASON -> year + "-" + season(period);
            case YEAR -> year + (english ? "" : "-XX-XX");
            case DECADE -> year.substring(0, 3) + "X";
        };
    }

    static String season(CalendarPeriod season) {
        return SEASONS.get(season.first().getMonthValue() / 3 - 1);
    }

    static Optional<CalendarPeriod> parse(String value) {
        Matcher parts = VALUE.matcher(value);
        try {
            return parts.matches() ? parsePeriod(parts) : Optional.empty();
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private static Optional<CalendarPeriod> parsePeriod(Matcher parts) {
        if (parts.group("decade") != null) {
            return Optional.of(
                    DateGranularity.DECADE.periodContaining(LocalDate.of(number(parts, "decade") * 10, 1, 1)));
        }
        int year = number(parts, "year");
        if (parts.group("week") != null) {
            DateGranularity dateGranularity =
                    parts.group("weekend") == null ? DateGranularity.WEEK : DateGranularity.WEEKEND;
            return CalendarPeriod.week(year, number(parts, "week"))
                    .map(week -> dateGranularity.periodContaining(week.first()));
        }
        if (parts.group("day") != null) {
            return Optional.of(DateGranularity.DAY.periodContaining(
                    LocalDate.of(year, number(parts, "month"), number(parts, "day"))));
        }
        if (parts.group("month") != null) {
            return Optional.of(CalendarPeriod.month(year, number(parts, "month")));
        }
        if (parts.group("quarter") != null) {
            return Optional.of(CalendarPeriod.quarter(year, number(parts, "quarter")));
        }
        if (parts.group("season") != null) {
            return Optional.of(CalendarPeriod.season(year, SEASONS.indexOf(parts.group("season")) + 1));
        }
        return Optional.of(CalendarPeriod.year(year));
    }

    private static int number(Matcher parts, String name) {
        return Integer.parseInt(parts.group(name));
    }

    private static String week(LocalDate day) {
        int week = day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return day.get(IsoFields.WEEK_BASED_YEAR) + (week < 10 ? "-W0" : "-W") + week;
    }
}

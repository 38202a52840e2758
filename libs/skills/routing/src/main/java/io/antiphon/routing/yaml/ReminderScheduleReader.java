package io.antiphon.routing.yaml;

import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.sdk.Schedule;
import io.antiphon.skillpackage.source.SourceNode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads the schedule fields of {@code remind}. If several have a value, "every" has the highest priority, and then
 * "in".
 */
final class ReminderScheduleReader {
    private static final String BAD_TIME = "INVALID_TRIGGER_SCHEDULED_TIME_FORMAT";

    /** The times for the codes that AMAZON.TIME returns for morning, afternoon, evening and night. */
    private static final Map<String, String> PARTS_OF_THE_DAY =
            Map.of("MO", "09:00", "AF", "15:00", "EV", "19:00", "NI", "23:00");

    private ReminderScheduleReader() {}

    /** AMAZON.DURATION also has weeks, months and years. A month counts as 30 days, and a year as 365. */
    static Duration parseDuration(String text) {
        String[] parts = text.split("T", 2);
        Period days = parts[0].equals("P") && parts.length == 2 ? Period.ZERO : Period.parse(parts[0]);
        return Duration.ofDays(days.getYears() * 365L + days.getMonths() * 30L + days.getDays())
                .plus(parts.length == 2 ? Duration.parse("PT" + parts[1]) : Duration.ZERO);
    }

    static Function<RoutedTurn, Schedule> read(SourceNode node, SkillYamlReferenceChecker references) {
        var in = ParsedAlertField.of(
                node.get("in"),
                references,
                ReminderScheduleReader::parseDuration,
                "INVALID_TRIGGER_OFFSET",
                "a duration such as PT2H");
        var at = ParsedAlertField.of(
                node.get("at"),
                references,
                text -> LocalTime.parse(
                        PARTS_OF_THE_DAY.getOrDefault(text, text).replaceFirst("^\\d:", "0$0")),
                BAD_TIME,
                "a time such as 07:30");
        var date = ParsedAlertField.of(
                node.get("date"), references, LocalDate::parse, BAD_TIME, "a date such as 2030-01-31");
        var every = ParsedAlertField.of(
                node.get("every"),
                references,
                ReminderScheduleReader::parseRecurrence,
                "INVALID_TRIGGER_RECURRENCE",
                "day, some days such as [monday, friday], or a rule such as FREQ=MONTHLY;BYMONTHDAY=1;BYHOUR=7");
        return routedTurn -> every.value(routedTurn)
                .<Schedule>map(byTime -> {
                    Schedule.Recurring recurring = byTime.apply(() -> at.require(routedTurn));
                    return date.value(routedTurn)
                            .map(first -> recurring.from(
                                    first.atTime(at.value(routedTurn).orElse(LocalTime.MIDNIGHT))))
                            .orElse(recurring);
                })
                .or(() -> in.value(routedTurn).map(Schedule::in))
                .orElseGet(() -> new Schedule.Once(date.value(routedTurn).orElse(null), at.require(routedTurn), null));
    }

    /** A rule that names its hours needs no time of day. */
    private static Function<Supplier<LocalTime>, Schedule.Recurring> parseRecurrence(String given) {
        String text = given.toUpperCase(Locale.ROOT);
        if (text.contains("FREQ=")) {
            return time -> Schedule.byRules(
                    text.contains("BYHOUR=")
                            ? text
                            : text.replaceFirst(";$", "")
                                    + Schedule.daily(time.get())
                                            .rules()
                                            .getFirst()
                                            .substring("FREQ=DAILY".length()));
        }
        if (text.equals("DAY")) {
            return time -> Schedule.daily(time.get());
        }
        DayOfWeek[] days = Stream.of(text.split(","))
                .map(day -> DayOfWeek.valueOf(day.strip()))
                .toArray(DayOfWeek[]::new);
        return time -> Schedule.weekly(time.get(), days);
    }
}

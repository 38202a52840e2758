package io.antiphon.alertsapi;

import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Parses {@code trigger.recurrence}, in its current form with {@code recurrenceRules} or its older form with
 * {@code freq}.
 */
final class RecurrenceParser {
    private static final int MAX_RULES = 50;

    private RecurrenceParser() {}

    /** Only the older form calls {@code scheduledTime}, when it has no start time. */
    static Recurrence parse(JsonNode given, ZonedDateTime now, Supplier<LocalDateTime> scheduledTime) {
        Optional<LocalDateTime> start = parseBound(given, "startDateTime", now.getZone());
        LocalDateTime end = parseBound(given, "endDateTime", now.getZone()).orElse(null);
        if (end != null && start.filter(end::isBefore).isPresent()) {
            throw LocalRecurrenceRule.invalid("recurrence.endDateTime is before startDateTime.");
        }
        JsonNode listed = given.path("recurrenceRules");
        if (listed.isEmpty() && !listed.isString() && AlertJsonFields.isPresent(given.path("freq"))) {
            ObjectNode older = given.deepCopy().asObject().retain("freq", "byDay", "interval");
            return new Recurrence(
                    List.of(toRule(older)),
                    start.orElseGet(scheduledTime).withNano(0),
                    end,
                    start.isEmpty() && end == null ? older : null);
        }
        if (!listed.isArray() || listed.isEmpty() || listed.size() > MAX_RULES) {
            throw LocalRecurrenceRule.invalid(
                    "recurrence.recurrenceRules must be an array of 1 to " + MAX_RULES + " rules.");
        }
        List<String> rules = listed.valueStream().map(rule -> rule.asString("")).toList();
        // BYHOUR=7 alone means 07:00:00, whatever the minute and second of the request.
        boolean namesHours = rules.stream().map(LocalRecurrenceRule::parse).toList().stream()
                .anyMatch(LocalRecurrenceRule::hasByHour);
        return new Recurrence(
                rules,
                start.orElse(now.toLocalDateTime().truncatedTo(namesHours ? ChronoUnit.HOURS : ChronoUnit.SECONDS))
                        .withNano(0),
                end,
                null);
    }

    private static String toRule(ObjectNode older) {
        String freq = older.path("freq").asString("");
        JsonNode days = older.path("byDay");
        JsonNode interval = older.path("interval");
        List<String> names = days.valueStream().map(day -> day.asString("")).toList();
        if (!freq.matches("[A-Z]+")
                || (AlertJsonFields.isPresent(days) && !days.isArray())
                || !names.stream().allMatch(day -> day.matches("[A-Z]{2}"))
                || (AlertJsonFields.isPresent(interval)
                        && AlertJsonFields.wholeNumber(interval).isEmpty())) {
            throw LocalRecurrenceRule.invalid(
                    "recurrence.freq must be DAILY or WEEKLY, byDay an array such as [\"MO\"], and interval a whole number.");
        }
        String rule = "FREQ=" + freq + ";INTERVAL="
                + Math.max(1, AlertJsonFields.wholeNumber(interval).orElse(1L))
                + (names.isEmpty() ? "" : ";BYDAY=" + String.join(",", names));
        LocalRecurrenceRule.parse(rule);
        if (!Set.of("DAILY", "WEEKLY").contains(freq)) {
            throw AlertApiException.invalid(
                    "UNSUPPORTED_TRIGGER_RECURRENCE",
                    "recurrence.freq can be DAILY or WEEKLY. For others use recurrenceRules.");
        }
        return rule;
    }

    private static Optional<LocalDateTime> parseBound(JsonNode recurrence, String name, ZoneId zone) {
        return Optional.of(recurrence.path(name))
                .filter(field ->
                        AlertJsonFields.isPresent(field) && !field.asString("?").isEmpty())
                .map(field -> AlertTimeFormat.parse(field)
                        .orElseThrow(() -> LocalRecurrenceRule.invalid(
                                "recurrence." + name + " must be a local time such as 2030-01-31T07:00:00.")))
                .map(time -> time instanceof OffsetDateTime fixed
                        ? fixed.atZoneSameInstant(zone).toLocalDateTime()
                        : (LocalDateTime) time);
    }
}

package io.antiphon.alerting;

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

/** Reads {@code trigger.recurrence}, in its present form or its older one. */
final class RecurrenceBody {
    private static final int MOST_RULES = 50;

    private RecurrenceBody() {}

    /** The scheduled time is asked for only by the older form. */
    static Recurrence read(JsonNode given, ZonedDateTime now, Supplier<LocalDateTime> scheduledTime) {
        Optional<LocalDateTime> start = bound(given, "startDateTime", now.getZone());
        LocalDateTime end = bound(given, "endDateTime", now.getZone()).orElse(null);
        if (end != null && start.filter(end::isBefore).isPresent()) {
            throw Rule.invalid("recurrence.endDateTime is before startDateTime.");
        }
        JsonNode listed = given.path("recurrenceRules");
        if (listed.isEmpty() && !listed.isString() && Given.is(given.path("freq"))) {
            ObjectNode older = given.deepCopy().asObject().retain("freq", "byDay", "interval");
            return new Recurrence(
                    List.of(ruleOf(older)),
                    start.orElseGet(scheduledTime).withNano(0),
                    end,
                    start.isEmpty() && end == null ? older : null);
        }
        if (!listed.isArray() || listed.isEmpty() || listed.size() > MOST_RULES) {
            throw Rule.invalid("recurrence.recurrenceRules must be an array of 1 to " + MOST_RULES + " rules.");
        }
        List<String> rules = listed.valueStream().map(rule -> rule.asString("")).toList();
        // BYHOUR=7 alone means 07:00:00, whatever the minute and second at which it is asked for.
        boolean namesHours = rules.stream().map(Rule::parse).toList().stream().anyMatch(Rule::namesHours);
        return new Recurrence(
                rules,
                start.orElse(now.toLocalDateTime().truncatedTo(namesHours ? ChronoUnit.HOURS : ChronoUnit.SECONDS))
                        .withNano(0),
                end,
                null);
    }

    private static String ruleOf(ObjectNode older) {
        String freq = older.path("freq").asString("");
        JsonNode days = older.path("byDay");
        JsonNode interval = older.path("interval");
        List<String> names = days.valueStream().map(day -> day.asString("")).toList();
        if (!freq.matches("[A-Z]+")
                || (Given.is(days) && !days.isArray())
                || !names.stream().allMatch(day -> day.matches("[A-Z]{2}"))
                || (Given.is(interval) && Given.wholeNumber(interval).isEmpty())) {
            throw Rule.invalid(
                    "recurrence.freq must be DAILY or WEEKLY, byDay an array such as [\"MO\"], and interval a whole number.");
        }
        String rule = "FREQ=" + freq + ";INTERVAL="
                + Math.max(1, Given.wholeNumber(interval).orElse(1L))
                + (names.isEmpty() ? "" : ";BYDAY=" + String.join(",", names));
        Rule.parse(rule);
        if (!Set.of("DAILY", "WEEKLY").contains(freq)) {
            throw AlertRefusal.invalid(
                    "UNSUPPORTED_TRIGGER_RECURRENCE",
                    "recurrence.freq can be DAILY or WEEKLY. For others use recurrenceRules.");
        }
        return rule;
    }

    private static Optional<LocalDateTime> bound(JsonNode recurrence, String name, ZoneId zone) {
        return Optional.of(recurrence.path(name))
                .filter(field -> Given.is(field) && !field.asString("?").isEmpty())
                .map(field -> Times.parse(field)
                        .orElseThrow(() -> Rule.invalid(
                                "recurrence." + name + " must be a local time such as 2030-01-31T07:00:00.")))
                .map(time -> time instanceof OffsetDateTime fixed
                        ? fixed.atZoneSameInstant(zone).toLocalDateTime()
                        : (LocalDateTime) time);
    }
}

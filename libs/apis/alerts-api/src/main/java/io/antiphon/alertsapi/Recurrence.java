package io.antiphon.alertsapi;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The schedule of a recurring reminder: every local time that one of the rules produces, from {@code start} to
 * {@code end} inclusive.
 *
 * @param rules RRULEs as in RFC 5545
 * @param older the fields {@code freq}, {@code byDay} and {@code interval}, if the request used that older form
 */
public record Recurrence(
        List<String> rules,
        LocalDateTime start,
        @Nullable LocalDateTime end,
        @Nullable ObjectNode older) {
    /** The check for occurrences that are too close covers this many days, with up to 24 occurrences for each day. */
    private static final int DAYS_CHECKED = 400;

    /** Returns the first occurrence after the given time. */
    public Optional<Instant> nextAfter(Instant time, ZoneId zone) {
        return parsedRules()
                .flatMap(rule -> occurrences(rule, LocalDateTime.ofInstant(time, zone))
                        .map(local -> AlertTimeFormat.toInstant(local, zone))
                        .filter(time::isBefore)
                        .findFirst()
                        .stream())
                .min(Comparator.naturalOrder());
    }

    boolean hasNoOccurrence() {
        return parsedRules()
                .allMatch(rule -> occurrences(rule, start).findFirst().isEmpty());
    }

    boolean hasEmptyRule() {
        return parsedRules()
                .anyMatch(rule -> rule.occurrences(start, start).findFirst().isEmpty());
    }

    /** Rejects rules that repeat too often or too seldom. It compares local times, so daylight saving has no effect. */
    void validateIntervals(Duration shortest, AlertLimits limits, LocalDateTime from) {
        parsedRules().forEach(rule -> {
            Duration longest = rule.isYearly() ? limits.longestYearlyInterval() : limits.longestInterval();
            if (rule.period().compareTo(longest) > 0) {
                throw unsupportedInterval(
                        "A rule repeats only every %d days, and the limit is %d (antiphon.alerts.longest%s-interval)."
                                .formatted(rule.period().toDays(), longest.toDays(), rule.isYearly() ? "-yearly" : ""));
            }
        });
        LocalDateTime horizon = Collections.max(List.of(from, start)).plusDays(DAYS_CHECKED);
        List<LocalDateTime> all = parsedRules()
                .flatMap(rule -> Stream.concat(
                        occurrences(rule, from).limit(25),
                        occurrences(rule, from).takeWhile(horizon::isAfter).limit(DAYS_CHECKED * 24)))
                .distinct()
                .sorted()
                .toList();
        for (int i = 1; i < all.size(); i++) {
            if (Duration.between(all.get(i - 1), all.get(i)).compareTo(shortest) < 0) {
                throw unsupportedInterval(
                        "The recurrence would occur at %s and %s, but two times must be at least %s apart in this locale (antiphon.alerts.shortest-interval)."
                                .formatted(all.get(i - 1), all.get(i), shortest));
            }
        }
    }

    public ObjectNode toApiJson() {
        if (older != null) {
            return older.deepCopy();
        }
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("startDateTime", AlertTimeFormat.formatLocal(start));
        Optional.ofNullable(end).ifPresent(time -> json.put("endDateTime", AlertTimeFormat.formatLocal(time)));
        rules.forEach(json.putArray("recurrenceRules")::add);
        return json;
    }

    private Stream<LocalRecurrenceRule> parsedRules() {
        return rules.stream().map(LocalRecurrenceRule::parse);
    }

    private Stream<LocalDateTime> occurrences(LocalRecurrenceRule rule, LocalDateTime from) {
        return rule.occurrences(start, from).takeWhile(time -> end == null || !time.isAfter(end));
    }

    private static AlertApiException unsupportedInterval(String message) {
        return AlertApiException.invalid("UNSUPPORTED_TRIGGER_RECURRENCE_INTERVAL", message);
    }
}

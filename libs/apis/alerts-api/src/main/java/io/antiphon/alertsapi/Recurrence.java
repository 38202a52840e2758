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
 * The local times that any of some rules gives, between two bounds that both count.
 *
 * @param older the fields {@code freq}, {@code byDay} and {@code interval}, if the rule was made from them
 */
public record Recurrence(
        List<String> rules,
        LocalDateTime start,
        @Nullable LocalDateTime end,
        @Nullable ObjectNode older) {
    /** Two times that are too close are looked for in this many days, and in an hourly rule's worth of times. */
    private static final int DAYS_CHECKED = 400;

    /** The first time after the given one. */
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

    /** By the wall clock, so that daylight saving changes nothing. */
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
                        "It would ring at %s and %s, and two times must be %s apart in this locale (antiphon.alerts.shortest-interval)."
                                .formatted(all.get(i - 1), all.get(i), shortest));
            }
        }
    }

    public ObjectNode toApiJson() {
        if (older != null) {
            return older.deepCopy();
        }
        ObjectNode view =
                JsonNodeFactory.instance.objectNode().put("startDateTime", AlertTimeFormat.formatLocal(start));
        Optional.ofNullable(end).ifPresent(time -> view.put("endDateTime", AlertTimeFormat.formatLocal(time)));
        rules.forEach(view.putArray("recurrenceRules")::add);
        return view;
    }

    private Stream<LocalRecurrenceRule> parsedRules() {
        return rules.stream().map(LocalRecurrenceRule::parse);
    }

    private Stream<LocalDateTime> occurrences(LocalRecurrenceRule rule, LocalDateTime from) {
        return rule.occurrences(start, from).takeWhile(time -> end == null || !time.isAfter(end));
    }

    private static AlertApiException unsupportedInterval(String why) {
        return AlertApiException.invalid("UNSUPPORTED_TRIGGER_RECURRENCE_INTERVAL", why);
    }
}

package io.antiphon.alerting;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's answer to what rings.
 *
 * @param id null for all that are ringing now. One that is named may have rung out since
 * @param snooze after which it is to ring again, or null to stop it
 */
public record Hush(@Nullable String id, @Nullable Duration snooze) {
    public static final Duration USUAL_SNOOZE = Duration.ofMinutes(9);

    /** Gives the alerts as they then are. */
    public List<Alert> applyTo(AlertBook book, Instant now) {
        List<Alert> answered = (id == null
                        ? Stream.of(AlertKind.values())
                                .flatMap(kind -> book.all(kind).stream())
                                .filter(alert -> alert.rings().goesOn(now))
                        : Stream.of(named(book, id)))
                .map(alert -> snooze == null ? alert.stop(now) : alert.snooze(now, snooze))
                .toList();
        answered.forEach(book::save);
        return answered;
    }

    public static Alert require(AlertBook book, String id) {
        return book.find(id)
                .orElseThrow(
                        () -> new AlertRefusal(404, "UNKNOWN_ALERT", "The user has no such alert from this skill."));
    }

    private static Alert named(AlertBook book, String id) {
        Alert alert = require(book, id);
        if (alert.rings().until() == null) {
            throw new AlertRefusal(409, "NOT_RINGING", "The alert has not rung, or has been stopped or snoozed since.");
        }
        return alert;
    }
}

package io.antiphon.alertsapi;

import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.StopOrSnooze;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Stops or snoozes alerts that are ringing. */
public final class RingingAlerts {

    private RingingAlerts() {}

    /** Returns the changed alerts. */
    public static List<Alert> stopOrSnooze(StopOrSnooze request, AlertStore book, Instant now) {
        String id = request.id();
        Duration snooze = request.snooze();
        List<Alert> answered = (id == null
                        ? Stream.of(AlertKind.values())
                                .flatMap(kind -> book.findAll(kind).stream())
                                .filter(alert -> alert.rings().ringsAt(now))
                        : Stream.of(requireRung(book, id)))
                .map(alert -> snooze == null ? alert.stop(now) : alert.snooze(now, snooze))
                .toList();
        answered.forEach(book::save);
        return answered;
    }

    public static Alert require(AlertStore book, String id) {
        return book.find(id)
                .orElseThrow(() ->
                        new AlertApiException(404, "UNKNOWN_ALERT", "The user has no such alert from this skill."));
    }

    private static Alert requireRung(AlertStore book, String id) {
        Alert alert = require(book, id);
        if (alert.rings().until() == null) {
            throw new AlertApiException(
                    409, "NOT_RINGING", "The alert has not rung, or has been stopped or snoozed since.");
        }
        return alert;
    }
}

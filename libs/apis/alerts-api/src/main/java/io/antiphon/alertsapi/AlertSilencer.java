package io.antiphon.alertsapi;

import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.StopOrSnooze;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Stops or snoozes alerts that are ringing. */
public final class AlertSilencer {

    private AlertSilencer() {}

    /** Returns the changed alerts. */
    public static List<Alert> stopOrSnooze(StopOrSnooze request, AlertStore store, Instant now) {
        String id = request.id();
        Duration snooze = request.snooze();
        Stream<Alert> selected = id == null ? allRinging(store, now) : Stream.of(requireRung(store, id));
        List<Alert> changed = selected.map(alert -> snooze == null ? alert.stop(now) : alert.snooze(now, snooze))
                .toList();
        changed.forEach(store::save);
        return changed;
    }

    public static Alert require(AlertStore store, String id) {
        return store.find(id)
                .orElseThrow(() ->
                        new AlertApiException(404, "UNKNOWN_ALERT", "The user has no such alert from this skill."));
    }

    private static Stream<Alert> allRinging(AlertStore store, Instant now) {
        return Stream.of(AlertKind.values())
                .flatMap(kind -> store.findAll(kind).stream())
                .filter(alert -> alert.rings().ringsAt(now));
    }

    private static Alert requireRung(AlertStore store, String id) {
        Alert alert = require(store, id);
        if (alert.rings().until() == null) {
            throw new AlertApiException(
                    409, "NOT_RINGING", "The alert has not rung, or has been stopped or snoozed since.");
        }
        return alert;
    }
}

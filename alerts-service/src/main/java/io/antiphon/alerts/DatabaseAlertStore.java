package io.antiphon.alerts;

import static java.util.Objects.requireNonNull;

import io.antiphon.alertsapi.Alert;
import io.antiphon.alertsapi.AlertStore;
import io.antiphon.alertsapi.ReminderEventFactory;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.ReminderEvent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One user's alerts in the database, for the duration of one request. It collects the reminder events that the
 * request's changes cause.
 */
final class DatabaseAlertStore implements AlertStore {
    private final AlertRepository alerts;
    private final UserRef user;
    /** The real time of the request, or null if the store is only for reading. */
    private final @Nullable Instant causedAt;

    private final Map<String, Alert> loadedAlerts = new HashMap<>();
    private final List<ReminderEvent> events = new ArrayList<>();

    private DatabaseAlertStore(AlertRepository alerts, UserRef user, @Nullable Instant causedAt) {
        this.alerts = alerts;
        this.user = user;
        this.causedAt = causedAt;
    }

    static DatabaseAlertStore forReading(AlertRepository alerts, UserRef user) {
        return new DatabaseAlertStore(alerts, user, null);
    }

    /** Locks the user's alerts. The caller must have a transaction open. */
    static DatabaseAlertStore forUpdate(AlertRepository alerts, UserRef user, Instant causedAt) {
        alerts.lockUser(user);
        return new DatabaseAlertStore(alerts, user, causedAt);
    }

    List<ReminderEvent> events() {
        return events;
    }

    @Override
    public List<Alert> findAll(AlertKind kind) {
        return alerts.findAll(user, kind, causedAt != null).stream()
                .map(this::cache)
                .toList();
    }

    @Override
    public Optional<Alert> find(String id) {
        return Optional.ofNullable(loadedAlerts.get(id))
                .or(() -> alerts.find(user, id, causedAt != null).map(this::cache));
    }

    @Override
    public void save(Alert alert) {
        Alert before = loadedAlerts.put(alert.id(), alert);
        if (before == null) {
            alerts.insert(user, alert, requireNonNull(causedAt));
        } else {
            alerts.update(List.of(alert));
        }
        events.addAll(ReminderEventFactory.eventsBetween(before, alert));
    }

    @Override
    public void remove(Alert alert) {
        loadedAlerts.remove(alert.id());
        alerts.delete(alert);
        // An alert that has ended causes no event, just as when it expires.
        if (!alert.hasEnded()) {
            events.addAll(ReminderEventFactory.eventsBetween(alert, null));
        }
    }

    private Alert cache(Alert alert) {
        loadedAlerts.put(alert.id(), alert);
        return alert;
    }
}

package io.antiphon.alerts;

import io.antiphon.alerting.ReminderChanges;
import static java.util.Objects.requireNonNull;

import io.antiphon.alerting.Alert;
import io.antiphon.alerting.AlertBook;
import io.antiphon.messages.alerts.AlertKind;
import io.antiphon.messages.alerts.ReminderEvent;
import io.antiphon.messages.UserRef;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One user's alerts for the length of one request. It notes the events that its changes cause. */
final class StoredBook implements AlertBook {
    private final Alerts alerts;
    private final UserRef user;
    private final @Nullable Instant causedAt;
    private final Map<String, Alert> read = new HashMap<>();
    private final List<ReminderEvent> events = new ArrayList<>();

    private StoredBook(Alerts alerts, UserRef user, @Nullable Instant causedAt) {
        this.alerts = alerts;
        this.user = user;
        this.causedAt = causedAt;
    }

    static StoredBook toRead(Alerts alerts, UserRef user) {
        return new StoredBook(alerts, user, null);
    }

    /** In a transaction. */
    static StoredBook toChange(Alerts alerts, UserRef user, Instant causedAt) {
        alerts.lock(user);
        return new StoredBook(alerts, user, causedAt);
    }

    List<ReminderEvent> events() {
        return events;
    }

    @Override
    public List<Alert> all(AlertKind kind) {
        return alerts.of(user, kind, causedAt != null).stream().map(this::noted).toList();
    }

    @Override
    public Optional<Alert> find(String id) {
        return Optional.ofNullable(read.get(id))
                .or(() -> alerts.find(user, id, causedAt != null).map(this::noted));
    }

    @Override
    public void save(Alert alert) {
        Alert before = read.put(alert.id(), alert);
        if (before == null) {
            alerts.insert(user, alert, requireNonNull(causedAt));
        } else {
            alerts.update(List.of(alert));
        }
        events.addAll(ReminderChanges.eventsBetween(before, alert));
    }

    @Override
    public void remove(Alert alert) {
        read.remove(alert.id());
        alerts.delete(alert);
        // One that is over goes without a word, as it would have when its time was up.
        if (!alert.over()) {
            events.addAll(ReminderChanges.eventsBetween(alert, null));
        }
    }

    private Alert noted(Alert alert) {
        read.put(alert.id(), alert);
        return alert;
    }
}

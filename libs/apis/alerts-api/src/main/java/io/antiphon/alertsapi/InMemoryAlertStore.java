package io.antiphon.alertsapi;

import io.antiphon.messages.alerts.AlertKind;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keeps one user's alerts in memory, for the test kit. */
public final class InMemoryAlertStore implements AlertStore {
    private final Map<String, Alert> alerts = new LinkedHashMap<>();

    /** Rings the alerts that are due, and returns them as they were before, the earliest first. */
    public List<Alert> ringDue(Instant now, Duration ringTime) {
        List<Alert> due = alerts.values().stream()
                .filter(alert ->
                        alert.dueTime().filter(time -> !time.isAfter(now)).isPresent())
                .sorted(Comparator.comparing(alert -> alert.dueTime().orElseThrow()))
                .toList();
        due.forEach(alert -> save(alert.ring(now, ringTime)));
        return due;
    }

    @Override
    public List<Alert> findAll(AlertKind kind) {
        return alerts.values().stream().filter(alert -> alert.kind() == kind).toList();
    }

    @Override
    public Optional<Alert> find(String id) {
        return Optional.ofNullable(alerts.get(id));
    }

    @Override
    public void save(Alert alert) {
        alerts.put(alert.id(), alert);
    }

    @Override
    public void remove(Alert alert) {
        alerts.remove(alert.id());
    }
}

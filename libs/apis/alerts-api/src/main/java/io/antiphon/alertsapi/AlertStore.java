package io.antiphon.alertsapi;

import io.antiphon.messages.alerts.AlertKind;
import java.util.List;
import java.util.Optional;

/**
 * The alerts that one skill has for one user. The caller must ensure that nobody else changes them while the store is
 * in use.
 */
public interface AlertStore {
    /** Returns the alerts in the order of their creation. */
    List<Alert> findAll(AlertKind kind);

    Optional<Alert> find(String id);

    void save(Alert alert);

    void remove(Alert alert);
}

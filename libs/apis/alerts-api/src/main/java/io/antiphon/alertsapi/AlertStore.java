package io.antiphon.alertsapi;

import io.antiphon.messages.alerts.AlertKind;
import java.util.List;
import java.util.Optional;

/** The alerts that one skill has for one user. Nobody else changes them while a book is in use. */
public interface AlertStore {
    /** In the order of their creation. */
    List<Alert> findAll(AlertKind kind);

    Optional<Alert> find(String id);

    void save(Alert alert);

    void remove(Alert alert);
}

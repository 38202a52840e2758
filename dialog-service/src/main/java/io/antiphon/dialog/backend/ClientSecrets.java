package io.antiphon.dialog.backend;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A skill's current client secret, and its previous secret, which stays valid until the given time by the real clock.
 */
public record ClientSecrets(String current, @Nullable String previous, Instant previousUntil) {

    static final ClientSecrets NONE = new ClientSecrets("", null, Instant.EPOCH);

    public List<String> validAt(Instant now) {
        return previous != null && now.isBefore(previousUntil) ? List.of(current, previous) : List.of(current);
    }

    @Override
    public String toString() {
        return "ClientSecrets[hidden]";
    }
}

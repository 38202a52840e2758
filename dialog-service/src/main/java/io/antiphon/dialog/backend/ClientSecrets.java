package io.antiphon.dialog.backend;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A skill's client secret, and the one before it, which counts until the given real time. */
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

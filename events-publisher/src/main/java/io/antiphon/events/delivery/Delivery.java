package io.antiphon.events.delivery;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.UUID;

/**
 * A parcel on its way.
 *
 * @param id the same for each try, so that a receiver can tell a repeat
 * @param createdAt in real time
 * @param failures since it was made or replayed
 */
public record Delivery(UUID id, Parcel parcel, Instant createdAt, Instant giveUpAt, int failures) {

    /** Those of one lane are tried one at a time, so that a receiver which works gets a user's events in order. */
    String lane() {
        return parcel.queue() + " " + requireNonNullElse(parcel.userId(), "");
    }
}

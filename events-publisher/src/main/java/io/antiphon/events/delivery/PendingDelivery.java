package io.antiphon.events.delivery;

import java.time.Instant;
import java.util.UUID;

/**
 * A parcel on its way.
 *
 * @param id the same for each try, so that a receiver can tell a repeat
 * @param createdAt in real time
 * @param failures since it was made or replayed
 */
public record PendingDelivery(UUID id, OutgoingMessage message, Instant createdAt, Instant giveUpAt, int failures) {}

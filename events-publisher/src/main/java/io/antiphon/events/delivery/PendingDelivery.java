package io.antiphon.events.delivery;

import java.time.Instant;
import java.util.UUID;

/**
 * A queued message, with the state of its retries.
 *
 * @param id the same for each attempt, so that the receiver can recognise a duplicate
 * @param createdAt in real time
 * @param failures the failed attempts since the delivery was created or replayed
 */
public record PendingDelivery(UUID id, OutgoingMessage message, Instant createdAt, Instant giveUpAt, int failures) {}

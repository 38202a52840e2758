package io.antiphon.messaging;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The settings under {@code antiphon.messaging}.
 *
 * @param service the name of this service and of its database schema
 * @param namespace the prefix of every topic and consumer group, so that installations can share a Kafka cluster
 * @param instance a unique name that this instance keeps across restarts. If it is set, a restarted instance gets its
 *     partitions back immediately, without waiting for its previous Kafka session to time out
 * @param partitions the number of partitions of each topic that this service creates, which limits the number of useful
 *     instances
 * @param maxInFlight the most requests that may be running or queued in one instance
 * @param maxPerLane the most requests that may be in one lane
 * @param answerRetention how long a repeated idempotency key still returns the first response
 */
@Validated
@ConfigurationProperties("antiphon.messaging")
record MessagingProperties(
        @NotBlank String service,
        @DefaultValue("antiphon") @NotBlank String namespace,
        @Nullable String instance,
        @DefaultValue("6") @Positive int partitions,
        @DefaultValue("10000") @Positive int maxInFlight,
        @DefaultValue("500") @Positive int maxPerLane,
        @DefaultValue("24h") Duration answerRetention) {}

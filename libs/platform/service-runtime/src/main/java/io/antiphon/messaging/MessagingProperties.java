package io.antiphon.messaging;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * @param service this service's name, which is also its schema's
 * @param namespace the prefix of every topic and consumer group, so that installations can share a Kafka
 * @param instance a name that this instance keeps across restarts and shares with no other. With one, a restarted
 *     instance takes its partitions back at once instead of waiting for its old self to time out
 * @param partitions for each topic that this service creates. It bounds the number of useful instances
 * @param maxInFlight requests that one instance holds at a time, running or waiting
 * @param maxPerLane of those, how many may be in one lane
 * @param answerRetention how long a repeated id still gets the first answer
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

package io.antiphon.events.delivery;

import jakarta.validation.constraints.Positive;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * The settings under {@code antiphon.deliveries}.
 *
 * @param firstDelay the wait after the first failure. It doubles with each further failure
 * @param longestDelay the maximum wait between two attempts
 * @param patience how long a message without its own expiry time is retried
 * @param retention how long a finished delivery can be listed and replayed
 * @param perReceiver the maximum of concurrent attempts to one receiver, for each instance
 * @param perPartner the maximum of concurrent attempts for one partner, for each instance
 * @param inAll the maximum of all concurrent attempts, for each instance
 */
@Validated
@ConfigurationProperties("antiphon.deliveries")
record DeliveryProperties(
        @DefaultValue("30s") Duration firstDelay,
        @DefaultValue("30m") Duration longestDelay,
        @DefaultValue("1h") Duration patience,
        @DefaultValue("7d") Duration retention,
        @DefaultValue("16") @Positive int perReceiver,
        @DefaultValue("500") @Positive int perPartner,
        @DefaultValue("4000") @Positive int inAll) {

    Duration delayAfter(int failures) {
        return Collections.min(List.of(longestDelay, firstDelay.multipliedBy(1L << Math.min(failures - 1, 20))));
    }
}

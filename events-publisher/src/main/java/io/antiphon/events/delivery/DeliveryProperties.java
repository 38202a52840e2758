package io.antiphon.events.delivery;

import jakarta.validation.constraints.Positive;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.validation.annotation.Validated;

/**
 * @param firstDelay after the first failure. It doubles with each further one
 * @param longestDelay between two tries
 * @param patience how long tries go on for what has no expiry of its own
 * @param retention how long a delivery that has an outcome can be listed and replayed
 * @param perReceiver tries at a time to one receiver from one instance
 * @param perPartner tries at a time for one partner from one instance
 * @param inAll tries at a time from one instance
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

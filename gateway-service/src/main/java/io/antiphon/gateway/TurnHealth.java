package io.antiphon.gateway;

import io.antiphon.messages.dialog.Ping;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Requests;
import java.time.Duration;
import java.util.UUID;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Up only if a request gets through Kafka to dialog-service and its database, and back, as a turn must. */
@Component("turns")
class TurnHealth implements HealthIndicator {

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Requests requests;

    TurnHealth(Requests requests) {
        this.requests = requests;
    }

    @Override
    public Health health() {
        try {
            requests.ask(new Ping(UUID.randomUUID().toString()), PATIENCE);
            return Health.up().build();
        } catch (Refusal refusal) {
            return Health.down().withDetail("cause", refusal.getMessage()).build();
        }
    }
}

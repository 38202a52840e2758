package io.antiphon.gateway;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.Ping;
import io.antiphon.messaging.RequestSender;
import java.time.Duration;
import java.util.UUID;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/**
 * Reports UP only if dialog-service answers a request through Kafka and can reach its database. A turn needs the same
 * path.
 */
@Component("turns")
class TurnHealthIndicator implements HealthIndicator {

    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    private final RequestSender requests;

    TurnHealthIndicator(RequestSender requests) {
        this.requests = requests;
    }

    @Override
    public Health health() {
        try {
            requests.send(new Ping(UUID.randomUUID().toString()), TIMEOUT);
            return Health.up().build();
        } catch (ServiceException error) {
            return Health.down().withDetail("cause", error.getMessage()).build();
        }
    }
}

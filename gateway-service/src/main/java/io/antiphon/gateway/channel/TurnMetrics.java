package io.antiphon.gateway.channel;

import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.telemetry.LatencyTimers;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

/** Measures the time from sending each turn to dialog-service until its result arrives. */
@Component
class TurnMetrics {
    private final MeterRegistry meters;
    private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();

    private record Labels(String channel, String outcome) {}

    TurnMetrics(MeterRegistry meters) {
        this.meters = meters;
    }

    TurnResult measure(String channel, Supplier<TurnResult> turn) {
        Timer.Sample start = Timer.start(meters);
        String outcome = "unanswered";
        try {
            TurnResult result = turn.get();
            outcome = result.error() == null ? "answered" : "skill_failed";
            return result;
        } catch (ServiceException error) {
            outcome = error.status() < 500 ? "refused" : outcome;
            throw error;
        } finally {
            start.stop(timers.computeIfAbsent(
                    new Labels(channel, outcome),
                    labels -> LatencyTimers.named("antiphon.turns", "The time of turns, with their skills'")
                            .tags("channel", labels.channel(), "outcome", labels.outcome())
                            .register(meters)));
        }
    }
}

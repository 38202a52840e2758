package io.antiphon.alerts;

import io.antiphon.alerting.ReminderChanges;
import io.antiphon.alerting.Alert;
import io.antiphon.alerting.AlertLimits;
import io.antiphon.messages.alerts.ReminderEvent;
import io.antiphon.alerting.Timer;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messaging.Transactions;
import io.antiphon.messaging.Worker;
import io.antiphon.telemetry.Latencies;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/**
 * Rings what is due. An alert's next state and the fact that it rang commit together under its row's lock, so neither a
 * crash, nor another instance, nor a cancel or pause can make it ring twice or not at all.
 */
@Component
class Bell extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(Bell.class);
    private static final int BATCH = 1_000;

    /** Of stored state. At three bytes each, the rings still fit in a fact. */
    private static final int CHARACTERS_A_FACT = 150_000;

    /** A steady trickle of alerts is gathered for this long, so that they share their commits. */
    private static final Duration SHORTEST_REST = Duration.ofMillis(50);

    private final Alerts alerts;
    private final Transactions transactions;
    private final AlertLimits limits;
    private final PlatformClock clock;
    private final io.micrometer.core.instrument.Timer lateness;

    Bell(Alerts alerts, Transactions transactions, AlertLimits limits, PlatformClock clock, MeterRegistry meters) {
        super("bell");
        this.lateness = Latencies.named("antiphon.alerts.lateness", "From when an alert was due to when it rang")
                .register(meters);
        this.alerts = alerts;
        this.transactions = transactions;
        this.limits = limits;
        this.clock = clock;
    }

    @Override
    protected boolean step() {
        return transactions.run(() -> {
            Instant now = clock.now().truncatedTo(ChronoUnit.MILLIS);
            List<Alerts.Due> due = alerts.claim(now, BATCH);
            var rung = new ArrayList<Alert>();
            due.stream()
                    .collect(Collectors.groupingBy(each -> each.user().skill()))
                    .forEach((skill, own) -> rung.addAll(ring(skill, own, now)));
            if (!rung.isEmpty()) {
                alerts.update(rung);
            }
            return due.size() == BATCH;
        });
    }

    /** No longer than usual, to see what other instances have set and when the clock has been moved. */
    @Override
    protected Duration rest() {
        return alerts.nextDue()
                .map(next -> Duration.between(clock.now(), next).plusMillis(1))
                .filter(wait -> wait.compareTo(LOOK_EVERY) < 0)
                .map(wait -> Collections.max(List.of(wait, SHORTEST_REST)))
                .orElse(LOOK_EVERY);
    }

    private List<Alert> ring(SkillRef skill, List<Alerts.Due> all, Instant now) {
        var rung = new ArrayList<Alert>();
        var facts = new TreeMap<Long, List<AlertsRang.Ring>>();
        long characters = 0;
        for (Alerts.Due due : all) {
            characters += due.state().length() + due.user().userId().length();
            try {
                Alert before = due.alert();
                Alert after = before.ring(now, limits.ringTime());
                var ring = new AlertsRang.Ring(
                        due.user().userId(),
                        after.kind(),
                        after.id(),
                        after.rings().count(),
                        before.due().orElseThrow(),
                        after.words(),
                        ReminderChanges.eventsBetween(before, after),
                        after instanceof Timer timer ? timer.plan().task() : null);
                facts.computeIfAbsent(characters / CHARACTERS_A_FACT, any -> new ArrayList<>())
                        .add(ring);
                rung.add(after);
                lateness.record(Duration.between(before.due().orElseThrow(), now));
            } catch (RuntimeException e) {
                LOG.error("Alert {} cannot be rung. It is tried again in a minute, and the others go on.", due.id(), e);
                alerts.postpone(due, now.plus(Duration.ofMinutes(1)));
            }
        }
        facts.values().forEach(rings -> transactions.publish(new AlertsRang(skill, rings)));
        return rung;
    }
}

package io.antiphon.alerts;

import io.antiphon.alertsapi.Alert;
import io.antiphon.alertsapi.AlertLimits;
import io.antiphon.alertsapi.ReminderEventFactory;
import io.antiphon.alertsapi.Timer;
import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.alerts.AlertsRang;
import io.antiphon.messaging.BackgroundWorker;
import io.antiphon.messaging.TransactionRunner;
import io.antiphon.telemetry.LatencyTimers;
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
 * Rings the alerts that are due, by publishing {@link AlertsRang}.
 *
 * <p>An alert's new state and that fact commit together while the alert's row is locked. So no crash, other instance,
 * cancellation or pause can make an alert ring twice or not at all.
 */
@Component
class AlertRingingWorker extends BackgroundWorker {
    private static final Logger LOG = LoggerFactory.getLogger(AlertRingingWorker.class);
    private static final int BATCH_SIZE = 1_000;

    /**
     * The maximum total length of the stored JSON of the alerts in one fact. Even at three bytes for each character,
     * the fact stays under its size limit.
     */
    private static final int MAX_CHARACTERS_PER_FACT = 150_000;

    /** When alerts fall due in quick succession, the worker waits at least this long, so that they share a commit. */
    private static final Duration MIN_PAUSE = Duration.ofMillis(50);

    private final AlertRepository alerts;
    private final TransactionRunner transactions;
    private final AlertLimits limits;
    private final PlatformClock clock;
    private final io.micrometer.core.instrument.Timer lateness;

    AlertRingingWorker(
            AlertRepository alerts,
            TransactionRunner transactions,
            AlertLimits limits,
            PlatformClock clock,
            MeterRegistry meters) {
        super("alert-ringing");
        this.lateness = LatencyTimers.named("antiphon.alerts.lateness", "Time from when an alert was due until it rang")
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
            List<AlertRepository.DueAlert> due = alerts.claimDue(now, BATCH_SIZE);
            var rung = new ArrayList<Alert>();
            due.stream()
                    .collect(Collectors.groupingBy(each -> each.user().skill()))
                    .forEach((skill, ofSkill) -> rung.addAll(ring(skill, ofSkill, now)));
            if (!rung.isEmpty()) {
                alerts.update(rung);
            }
            return due.size() == BATCH_SIZE;
        });
    }

    /**
     * Waits until the next alert is due, but no longer than the usual poll interval, because another instance may add
     * an earlier alert, or the clock may be moved.
     */
    @Override
    protected Duration idleDelay() {
        return alerts.findNextDueTime()
                .map(next -> Duration.between(clock.now(), next).plusMillis(1))
                .filter(wait -> wait.compareTo(POLL_INTERVAL) < 0)
                .map(wait -> Collections.max(List.of(wait, MIN_PAUSE)))
                .orElse(POLL_INTERVAL);
    }

    private List<Alert> ring(SkillRef skill, List<AlertRepository.DueAlert> all, Instant now) {
        var rung = new ArrayList<Alert>();
        var facts = new TreeMap<Long, List<AlertsRang.Ring>>();
        long characters = 0;
        for (AlertRepository.DueAlert due : all) {
            characters += due.state().length() + due.user().userId().length();
            try {
                Alert before = due.alert();
                Alert after = before.ring(now, limits.ringTime());
                var ring = new AlertsRang.Ring(
                        due.user().userId(),
                        after.kind(),
                        after.id(),
                        after.rings().count(),
                        before.dueTime().orElseThrow(),
                        after.announcement(),
                        ReminderEventFactory.eventsBetween(before, after),
                        after instanceof Timer timer ? timer.plan().task() : null);
                facts.computeIfAbsent(characters / MAX_CHARACTERS_PER_FACT, unused -> new ArrayList<>())
                        .add(ring);
                rung.add(after);
                lateness.record(Duration.between(before.dueTime().orElseThrow(), now));
            } catch (RuntimeException e) {
                LOG.error("Alert {} cannot be rung. It is tried again in a minute, and the others go on.", due.id(), e);
                alerts.postpone(due, now.plus(Duration.ofMinutes(1)));
            }
        }
        facts.values().forEach(rings -> transactions.publish(new AlertsRang(skill, rings)));
        return rung;
    }
}

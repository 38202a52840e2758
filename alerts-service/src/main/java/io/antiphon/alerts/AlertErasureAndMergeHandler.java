package io.antiphon.alerts;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.Done;
import io.antiphon.messages.alerts.EraseAlerts;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.ExpiredRowDeleter;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.messaging.UserRowsEraser;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Erases alerts with their user or skill, moves them when an identity is linked to a user, and deletes expired
 * alerts.
 */
@Component
class AlertErasureAndMergeHandler {

    private static final List<String> TABLES = List.of("alerts", "amazon_reminders");

    private final AlertRepository alerts;
    private final AmazonReminderRepository amazonReminders;
    private final JdbcClient jdbc;
    private final ErasureLog erasures;
    private final UserRowsEraser eraser;
    private final PlatformClock clock;

    AlertErasureAndMergeHandler(
            AlertRepository alerts,
            AmazonReminderRepository amazonReminders,
            JdbcClient jdbc,
            ErasureLog erasures,
            PlatformClock clock) {
        this.alerts = alerts;
        this.amazonReminders = amazonReminders;
        this.jdbc = jdbc;
        this.erasures = erasures;
        this.eraser = new UserRowsEraser(jdbc, erasures, TABLES);
        this.clock = clock;
    }

    @Handles
    Done erase(EraseAlerts request, UnitOfWork work) {
        return work.inTransaction(() -> eraser.erase(request.user(), request.identities(), work.sentAt()));
    }

    @Handles
    void onUserErased(UserErased fact, UnitOfWork work) {
        work.inTransaction(() -> eraser.erase(fact.user(), fact.identities(), work.sentAt()));
    }

    @Handles
    void onSkillRemoved(SkillRemoved fact, UnitOfWork work) {
        work.inTransaction(() -> eraser.erase(fact.skill(), fact.removedAt()));
    }

    /** Moves every alert, even if the user then has more than the limit, or two timers with the same label. */
    @Handles
    void onIdentityLinked(IdentityLinked fact, UnitOfWork work) {
        work.inTransaction(() -> {
            // After this line, a concurrent API call for the identity has either committed or will be rejected.
            erasures.erase(fact.user().skill().user(fact.identity()).subject(), work.sentAt());
            alerts.moveToUser(fact);
            amazonReminders.moveToUser(fact);
            return Done.DONE;
        });
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        ExpiredRowDeleter.delete(jdbc, clock.now(), TABLES.toArray(String[]::new));
    }
}

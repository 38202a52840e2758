package io.antiphon.alerts;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.Done;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.alerts.EraseAlerts;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.ExpiredRows;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.messaging.UserRowsEraser;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** What becomes of alerts when their user is linked or erased, their skill is removed, or their time is up. */
@Component
class AlertOwnerMessageHandler {
    private static final List<String> TABLES = List.of("alerts", "amazon_reminders");

    private final JdbcClient jdbc;
    private final ErasureLog erasures;
    private final PlatformClock clock;

    AlertOwnerMessageHandler(JdbcClient jdbc, ErasureLog erasures, PlatformClock clock) {
        this.jdbc = jdbc;
        this.erasures = erasures;
        this.clock = clock;
    }

    @Handles
    Done erase(EraseAlerts request, UnitOfWork work) {
        return erase(request.user(), request.identities(), work);
    }

    @Handles
    void onUserErased(UserErased fact, UnitOfWork work) {
        erase(fact.user(), fact.identities(), work);
    }

    @Handles
    void onSkillRemoved(SkillRemoved fact, UnitOfWork work) {
        work.inTransaction(() -> new UserRowsEraser(jdbc, erasures, TABLES).erase(fact.skill(), fact.removedAt()));
    }

    /** None is dropped, even if the user then has more than the limit, or one label twice. */
    @Handles
    void onIdentityLinked(IdentityLinked fact, UnitOfWork work) {
        Map<String, Object> who = fact.asParameters();
        work.inTransaction(() -> {
            // A call that is under way for the identity has then either committed, or is refused.
            erasures.erase(fact.user().skill().user(fact.identity()).subject(), work.sentAt());
            jdbc.sql("update alerts set user_id = :to where skill = :skill and user_id = :from")
                    .params(who)
                    .update();
            return jdbc.sql("""
    with moved as (delete from amazon_reminders where skill = :skill and user_id = :from returning *)
    insert into amazon_reminders select skill, :to, token, status, status_at, details, details_at, created_at, expires_at from moved
    on conflict do nothing""").params(who).update();
        });
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        ExpiredRows.delete(jdbc, clock.now(), TABLES.toArray(String[]::new));
    }

    private Done erase(UserRef user, List<String> identities, UnitOfWork work) {
        return work.inTransaction(
                () -> new UserRowsEraser(jdbc, erasures, TABLES).erase(user, identities, work.sentAt()));
    }
}

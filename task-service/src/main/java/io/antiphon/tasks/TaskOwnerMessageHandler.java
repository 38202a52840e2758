package io.antiphon.tasks;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messages.tasks.EraseConnectionsAndRoutines;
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

/** What becomes of connections and routines when their user is linked or erased, their skill is removed, or their time is up. */
@Component
class TaskOwnerMessageHandler {
    private static final List<String> USER_TABLES = List.of("connections", "launches");

    private final JdbcClient jdbc;
    private final UserRowsEraser userRows;
    private final UserRowsEraser skillRows;
    private final PlatformClock clock;

    TaskOwnerMessageHandler(JdbcClient jdbc, ErasureLog erasures, PlatformClock clock) {
        this.jdbc = jdbc;
        this.userRows = new UserRowsEraser(jdbc, erasures, USER_TABLES);
        this.skillRows = new UserRowsEraser(jdbc, erasures, List.of("catalogue", "connections", "launches"));
        this.clock = clock;
    }

    @Handles
    Done erase(EraseConnectionsAndRoutines request, UnitOfWork work) {
        return work.inTransaction(() -> userRows.erase(request.user(), request.identities(), work.sentAt()));
    }

    @Handles
    void onUserErased(UserErased fact, UnitOfWork work) {
        work.inTransaction(() -> userRows.erase(fact.user(), fact.identities(), work.sentAt()));
    }

    @Handles
    void onSkillRemoved(SkillRemoved fact, UnitOfWork work) {
        work.inTransaction(() -> skillRows.erase(fact.skill(), fact.removedAt()));
    }

    /** Of two routines with one id, the identity's gets another. */
    @Handles
    void onIdentityLinked(IdentityLinked fact, UnitOfWork work) {
        Map<String, Object> who = fact.asParameters();
        work.inTransaction(() -> {
            USER_TABLES.forEach(
                    table -> jdbc.sql("""
    update %1$s m set user_id = :to, id = id || case when exists (select from %1$s o where (o.skill, o.user_id, o.id) = (m.skill, :to, m.id)) then '-' || pk else '' end
    where skill = :skill and user_id = :from""".formatted(table)).params(who).update());
            return Done.DONE;
        });
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        ExpiredRows.delete(jdbc, clock.now(), "connections");
    }
}

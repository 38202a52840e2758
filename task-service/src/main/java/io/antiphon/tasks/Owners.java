package io.antiphon.tasks;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messaging.OwnedRows;
import io.antiphon.messages.tasks.EraseConnections;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Expiry;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Work;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** What becomes of connections and routines when their user is linked or erased, their skill is removed, or their time is up. */
@Component
class Owners {
    private static final List<String> OF_USERS = List.of("connections", "launches");

    private final JdbcClient jdbc;
    private final OwnedRows ofUsers;
    private final OwnedRows ofSkills;
    private final PlatformClock clock;

    Owners(JdbcClient jdbc, Erasures erasures, PlatformClock clock) {
        this.jdbc = jdbc;
        this.ofUsers = new OwnedRows(jdbc, erasures, OF_USERS);
        this.ofSkills = new OwnedRows(jdbc, erasures, List.of("catalogue", "connections", "launches"));
        this.clock = clock;
    }

    @Handles
    Done erase(EraseConnections request, Work work) {
        return work.inTransaction(() -> ofUsers.erase(request.user(), request.identities(), work.sentAt()));
    }

    @Handles
    void erased(UserErased fact, Work work) {
        work.inTransaction(() -> ofUsers.erase(fact.user(), fact.identities(), work.sentAt()));
    }

    @Handles
    void removed(SkillRemoved fact, Work work) {
        work.inTransaction(() -> ofSkills.erase(fact.skill(), fact.removedAt()));
    }

    /** Of two routines with one id, the identity's gets another. */
    @Handles
    void linked(IdentityLinked fact, Work work) {
        Map<String, Object> who = fact.asParameters();
        work.inTransaction(() -> {
            OF_USERS.forEach(table -> jdbc.sql("""
    update %1$s m set user_id = :to, id = id || case when exists (select from %1$s o where (o.skill, o.user_id, o.id) = (m.skill, :to, m.id)) then '-' || pk else '' end
    where skill = :skill and user_id = :from""".formatted(table)).params(who).update());
            return Done.DONE;
        });
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        Expiry.delete(jdbc, clock.now(), "connections");
    }
}

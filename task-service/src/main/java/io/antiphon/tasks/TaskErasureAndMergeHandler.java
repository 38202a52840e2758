package io.antiphon.tasks;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.Done;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messages.tasks.EraseConnectionsAndRoutines;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Erases connections and routines with their user or skill, moves them when an identity is linked to a user, and
 * deletes expired connections.
 */
@Component
class TaskErasureAndMergeHandler {

    private final TaskErasureAndMergeRepository rows;
    private final PlatformClock clock;

    TaskErasureAndMergeHandler(TaskErasureAndMergeRepository rows, PlatformClock clock) {
        this.rows = rows;
        this.clock = clock;
    }

    @Handles
    Done erase(EraseConnectionsAndRoutines request, UnitOfWork work) {
        return work.inTransaction(() -> rows.eraseUser(request.user(), request.identities(), work.sentAt()));
    }

    @Handles
    void onUserErased(UserErased fact, UnitOfWork work) {
        work.inTransaction(() -> rows.eraseUser(fact.user(), fact.identities(), work.sentAt()));
    }

    @Handles
    void onSkillRemoved(SkillRemoved fact, UnitOfWork work) {
        work.inTransaction(() -> rows.eraseSkill(fact.skill(), fact.removedAt()));
    }

    @Handles
    void onIdentityLinked(IdentityLinked fact, UnitOfWork work) {
        work.inTransaction(() -> {
            rows.moveToUser(fact);
            return Done.DONE;
        });
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        rows.deleteExpired(clock.now());
    }
}

package io.antiphon.tasks;

import io.antiphon.messages.Done;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.ExpiredRowDeleter;
import io.antiphon.messaging.UserRowsEraser;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Moves or deletes all the rows of one user or one skill, across the tables of task-service. */
@Component
class TaskErasureAndMergeRepository {

    private static final List<String> USER_TABLES = List.of("connections", "launches");

    private final JdbcClient jdbc;
    private final UserRowsEraser userRows;
    private final UserRowsEraser skillRows;

    TaskErasureAndMergeRepository(JdbcClient jdbc, ErasureLog erasures) {
        this.jdbc = jdbc;
        this.userRows = new UserRowsEraser(jdbc, erasures, USER_TABLES);
        this.skillRows = new UserRowsEraser(jdbc, erasures, List.of("catalogue", "connections", "launches"));
    }

    Done eraseUser(UserRef user, List<String> identities, Instant erasedAt) {
        return userRows.erase(user, identities, erasedAt);
    }

    Done eraseSkill(SkillRef skill, Instant removedAt) {
        return skillRows.erase(skill, removedAt);
    }

    /** If the identity and the user have a routine with the same id, the identity's routine gets a suffix. */
    void moveToUser(IdentityLinked link) {
        for (String table : USER_TABLES) {
            jdbc.sql("""
                    update %1$s m set user_id = :to, id = id || case
                        when exists (select from %1$s o where (o.skill, o.user_id, o.id) = (m.skill, :to, m.id)) then '-' || pk
                        else '' end
                    where skill = :skill and user_id = :from""".formatted(table)).params(link.asParameters()).update();
        }
    }

    void deleteExpired(Instant now) {
        ExpiredRowDeleter.delete(jdbc, now, "connections");
    }
}

package io.antiphon.messaging;

import io.antiphon.messages.Done;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Deletes a user's or a skill's rows from tables that have the columns {@code skill}, {@code user_id} and
 * {@code created_at}. It runs in the caller's transaction. Rows created after the erasure are kept, because the same
 * user id or skill id may be in use again.
 */
public record UserRowsEraser(JdbcClient jdbc, ErasureLog erasures, List<String> tables) {
    public Done erase(UserRef user, List<String> identities, Instant time) {
        Stream.concat(Stream.of(user.userId()), identities.stream()).forEach(userId -> {
            erasures.erase(user.skill().user(userId).subject(), time);
            tables.forEach(
                    table -> jdbc.sql("delete from " + table + " where skill = ? and user_id = ? and created_at <= ?")
                            .params(user.skill().path(), userId, Timestamp.from(time))
                            .update());
        });
        return Done.DONE;
    }

    public Done erase(SkillRef skill, Instant time) {
        erasures.erase(skill.subject(), time);
        tables.forEach(table -> jdbc.sql("delete from " + table + " where skill = ? and created_at <= ?")
                .params(skill.path(), Timestamp.from(time))
                .update());
        return Done.DONE;
    }
}

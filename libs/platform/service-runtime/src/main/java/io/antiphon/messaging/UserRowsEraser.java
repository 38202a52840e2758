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
 * Erases from a service's tables that have the columns {@code skill}, {@code user_id} and {@code created_at}, in the caller's
 * transaction. Only what is from before the erasure goes, as the user or a skill of that id may have come back since.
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

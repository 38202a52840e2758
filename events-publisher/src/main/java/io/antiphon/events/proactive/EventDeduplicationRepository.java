package io.antiphon.events.proactive;

import io.antiphon.messages.dialog.IdentityLinked;
import java.sql.Timestamp;
import java.time.Duration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Remembers the {@code referenceId} and timestamp of each proactive event, to tell a duplicate from an update. */
@Component
public class EventDeduplicationRepository {

    /** How long after an event's expiry a duplicate of it is still recognised. */
    private static final Duration DUPLICATE_WINDOW = Duration.ofDays(1);

    private final JdbcClient jdbc;

    EventDeduplicationRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void moveToUser(IdentityLinked link) {
        jdbc.sql("""
                with moved as (delete from published_events where skill = :skill and user_id = :from returning *)
                insert into published_events select skill, :to, reference_id, development, version, created_at, expires_at from moved
                on conflict do nothing""").params(link.asParameters()).update();
    }

    /**
     * Stores the event. Returns false if its audience already got this {@code referenceId} with the same or a later
     * timestamp.
     *
     * @param userId empty for a multicast
     */
    boolean saveIfNewer(ProactiveEvent event, String userId) {
        int changed = jdbc.sql("""
                insert into published_events as p values (?, ?, ?, ?, ?, ?, ?)
                on conflict (skill, user_id, reference_id, development) do update
                set version = excluded.version, created_at = excluded.created_at, expires_at = excluded.expires_at
                where p.version < excluded.version""")
                .params(
                        event.skill().path(),
                        userId,
                        event.body().referenceId(),
                        event.development(),
                        Timestamp.from(event.body().timestamp()),
                        Timestamp.from(event.acceptedAt()),
                        Timestamp.from(event.expiresAt().plus(DUPLICATE_WINDOW)))
                .update();
        return changed > 0;
    }
}

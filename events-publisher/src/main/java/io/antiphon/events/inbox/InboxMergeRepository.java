package io.antiphon.events.inbox;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.events.InboxItem;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Moves the inbox of a channel identity to the user that it was linked to. It also remembers recent links, so that a
 * notification that was already on its way to the identity reaches the user.
 */
@Component
public class InboxMergeRepository {

    private static final Duration LINK_RETENTION = Duration.ofDays(1);

    private final JdbcClient jdbc;
    private final InboxRepository inboxes;
    private final PlatformClock clock;
    private final Clock realClock;

    private record MovedItem(InboxItem item, NotificationMetadata metadata, List<String> pushedOn, Instant createdAt) {}

    InboxMergeRepository(JdbcClient jdbc, InboxRepository inboxes, PlatformClock clock, Clock realClock) {
        this.jdbc = jdbc;
        this.inboxes = inboxes;
        this.clock = clock;
        this.realClock = realClock;
    }

    public void save(IdentityLinked link) {
        jdbc.sql("""
                insert into moves values (:skill, :from, :to, :real, :expiry) on conflict (skill, identity) do update
                set user_id = excluded.user_id, created_at = excluded.created_at, expires_at = excluded.expires_at""")
                .params(link.asParameters())
                .param("real", Timestamp.from(realClock.instant()))
                .param("expiry", Timestamp.from(clock.now().plus(LINK_RETENTION)))
                .update();
    }

    public void moveInboxToUser(IdentityLinked link) {
        jdbc.sql("delete from inboxes where skill = :skill and user_id = :from")
                .params(link.asParameters())
                .update();
        jdbc.sql(
                        "with moved as (delete from inbox_items where skill = :skill and user_id = :from returning *) select * from moved order by position")
                .params(link.asParameters())
                .query((row, n) -> readMovedItem(row))
                .list()
                .forEach(item -> addAgain(item, link.user()));
    }

    /** Returns a function from a user id, as it was at the given real time, to the user who owns that id now. */
    UnaryOperator<String> findOwnersSince(SkillRef skill, Instant time) {
        var owners = new HashMap<String, String>();
        jdbc.sql("select identity, user_id from moves where skill = ? and created_at >= ?")
                .params(skill.path(), Timestamp.from(time))
                .query(row -> {
                    owners.put(row.getString(1), row.getString(2));
                });
        return userId -> owners.getOrDefault(userId, userId);
    }

    /** The item keeps its id and its read flag. It gets a new position, so that the user's open streams receive it. */
    private void addAgain(MovedItem moved, UserRef user) {
        InboxItem item = moved.item();
        Map<String, InboxItem> added = inboxes.add(
                new NotificationBatchMetadata(user.skill(), null, moved.createdAt()),
                List.of(new InboxRepository.NewItem(user.userId(), moved.metadata(), item.text(), moved.pushedOn())));
        if (!added.isEmpty()) {
            jdbc.sql("update inbox_items set id = ?::uuid, read = ? where skill = ? and user_id = ? and key = ?")
                    .params(
                            item.id(),
                            item.read(),
                            user.skill().path(),
                            user.userId(),
                            moved.metadata().key())
                    .update();
        }
    }

    private static MovedItem readMovedItem(ResultSet row) throws SQLException {
        InboxItem item = InboxRepository.readItem(row);
        var metadata = new NotificationMetadata(
                item.type(),
                item.sourceId(),
                row.getString("key"),
                row.getTimestamp("version").toInstant(),
                item.time(),
                item.expiresAt());
        return new MovedItem(
                item,
                metadata,
                List.of((String[]) row.getArray("pushed_on").getArray()),
                row.getTimestamp("created_at").toInstant());
    }
}

package io.antiphon.events.inbox;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.Done;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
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

/** Gives a user all that was held on an identity that has been linked to them, and what is still on its way to it. */
@Component
class LinkedIdentityFactHandler {
    private static final Duration LINK_RETENTION = Duration.ofDays(1);

    private final JdbcClient jdbc;
    private final InboxRepository inboxes;
    private final PlatformClock clock;
    private final Clock realClock;

    private record Moving(InboxItem item, NotificationMetadata notice, List<String> pushedOn, Instant createdAt) {}

    LinkedIdentityFactHandler(JdbcClient jdbc, InboxRepository inboxes, PlatformClock clock, Clock real) {
        this.realClock = real;
        this.jdbc = jdbc;
        this.inboxes = inboxes;
        this.clock = clock;
    }

    @Handles
    void onIdentityLinked(IdentityLinked fact, UnitOfWork work) {
        Map<String, Object> who = fact.asParameters();
        work.inTransaction(() -> {
            inboxes.lockAgainstInserts(fact.user().skill());
            jdbc.sql("""
    insert into moves values (:skill, :from, :to, :real, :expiry) on conflict (skill, identity) do update
    set user_id = excluded.user_id, created_at = excluded.created_at, expires_at = excluded.expires_at""")
                    .params(who)
                    .param("real", Timestamp.from(realClock.instant()))
                    .param("expiry", Timestamp.from(clock.now().plus(LINK_RETENTION)))
                    .update();
            jdbc.sql("update deliveries set user_id = :to where skill = :skill and user_id = :from")
                    .params(who)
                    .update();
            jdbc.sql("""
    with moved as (delete from published_events where skill = :skill and user_id = :from returning *)
    insert into published_events select skill, :to, reference_id, development, version, created_at, expires_at from moved on conflict do nothing""").params(who).update();
            jdbc.sql("delete from inboxes where skill = :skill and user_id = :from")
                    .params(who)
                    .update();
            jdbc.sql(
                            "with moved as (delete from inbox_items where skill = :skill and user_id = :from returning *) select * from moved order by position")
                    .params(who)
                    .query((row, n) -> moving(row))
                    .list()
                    .forEach(item -> addAgain(item, fact.user()));
            return Done.DONE;
        });
    }

    /** Who now gets what was addressed to a user at the given real time. */
    UnaryOperator<String> findOwnersSince(SkillRef skill, Instant time) {
        var moved = new HashMap<String, String>();
        jdbc.sql("select identity, user_id from moves where skill = ? and created_at >= ?")
                .params(skill.path(), Timestamp.from(time))
                .query(row -> {
                    moved.put(row.getString(1), row.getString(2));
                });
        return userId -> moved.getOrDefault(userId, userId);
    }

    /** It gets a new position, so that the user's streams see it. */
    private void addAgain(Moving old, UserRef to) {
        InboxItem item = old.item();
        if (!inboxes.add(
                        new NotificationBatch(to.skill(), null, old.createdAt()),
                        List.of(new InboxRepository.NewItem(to.userId(), old.notice(), item.text(), old.pushedOn())))
                .isEmpty()) {
            jdbc.sql("update inbox_items set id = ?::uuid, read = ? where skill = ? and user_id = ? and key = ?")
                    .params(
                            item.id(),
                            item.read(),
                            to.skill().path(),
                            to.userId(),
                            old.notice().key())
                    .update();
        }
    }

    private static Moving moving(ResultSet row) throws SQLException {
        InboxItem item = InboxRepository.readItem(row);
        var notificationMetadata = new NotificationMetadata(
                item.type(),
                item.sourceId(),
                row.getString("key"),
                row.getTimestamp("version").toInstant(),
                item.time(),
                item.expiresAt());
        return new Moving(
                item,
                notificationMetadata,
                List.of((String[]) row.getArray("pushed_on").getArray()),
                row.getTimestamp("created_at").toInstant());
    }
}

package io.antiphon.events.inbox;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.clock.PlatformClock;
import io.antiphon.messages.DataSubject;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.events.InboxItem;
import io.antiphon.messages.events.ReadInbox;
import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.messaging.ChangeSignals;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.UnitOfWork;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores users' inboxes. Each change is part of the caller's transaction or unit of work. */
@Component
public class InboxRepository {

    /**
     * Adds many items in one statement. "given" drops the items that a user already has in the same or a later version.
     * "placed" locks each inbox, assigns the next position and enforces the daily cap. The last part writes the items.
     */
    private static final String ADD = """
            with given as (
                select * from unnest(:users::text[], :texts::text[], :channels::text[], :types::text[], :sources::text[], :keys::text[],
                                     :versions::text[]::timestamptz[], :times::text[]::timestamptz[], :expiries::text[]::timestamptz[])
                    g (user_id, text, channels, type, source_id, key, version, time, expires_at)
                where not exists (select from inbox_items i where (i.skill, i.user_id, i.key) = (:skill, g.user_id, g.key) and i.version >= g.version)),
            placed as (
                insert into inboxes as b (skill, user_id, last_position, notified, expires_at)
                select :skill, user_id, :position, :counted, :midnight from given order by user_id
                on conflict (skill, user_id) do update set
                    last_position = greatest(b.last_position + 1, excluded.last_position),
                    notified = excluded.notified + case when b.expires_at = excluded.expires_at then b.notified else 0 end,
                    expires_at = excluded.expires_at
                where b.expires_at <> excluded.expires_at or b.notified < :cap
                returning user_id, last_position)
            insert into inbox_items as i (skill, user_id, key, version, position, type, text, source_id, time, pushed_on, created_at, expires_at)
            select :skill, user_id, key, version, last_position, type, text, source_id, time, string_to_array(channels, ' '), :real, expires_at
            from placed join given using (user_id)
            on conflict (skill, user_id, key) do update set
                version = excluded.version, position = excluded.position, text = excluded.text, time = excluded.time, read = false,
                pushed_on = excluded.pushed_on, created_at = excluded.created_at, expires_at = excluded.expires_at
            where i.version < excluded.version
            returning *""";

    private static final String DELETE_EMPTY_INBOXES =
            "delete from inboxes b where skill = ? and not exists (select from inbox_items i where (i.skill, i.user_id) = (b.skill, b.user_id))";

    private final JdbcClient jdbc;
    private final ErasureLog erasures;
    private final ChangeSignals changeSignals;
    private final PlatformClock clock;
    private final Clock realClock;

    record NewItem(String userId, NotificationMetadata metadata, String text, List<String> pushedOn) {}

    InboxRepository(
            JdbcClient jdbc, ErasureLog erasures, ChangeSignals changeSignals, PlatformClock clock, Clock realClock) {
        this.jdbc = jdbc;
        this.erasures = erasures;
        this.changeSignals = changeSignals;
        this.clock = clock;
        this.realClock = realClock;
    }

    /**
     * Blocks new items for the skill until the transaction ends, so that an erasure or a move misses none. The lock is
     * for the whole skill, because a multicast would need thousands of locks for single users.
     */
    public void lockAgainstInserts(SkillRef skill) {
        AdvisoryLocks.exclusive(jdbc, "inboxes", skill.path());
    }

    /**
     * Returns the users who have not been erased since the given time, and blocks erasures until the transaction ends.
     */
    Set<String> lockAndFilterOutErased(SkillRef skill, Collection<String> userIds, Instant since) {
        AdvisoryLocks.shared(jdbc, "inboxes", skill.path());
        Predicate<DataSubject> erased = erasures.erasedWithin(skill.subject(), since);
        return userIds.stream()
                .filter(id -> !erased.test(skill.user(id).subject()))
                .collect(Collectors.toSet());
    }

    /**
     * Adds at most one item for each user, and returns the added items by user id. A user gets no item if they have
     * reached the daily cap, or already have this version.
     */
    Map<String, InboxItem> add(NotificationBatchMetadata batch, List<NewItem> items) {
        Instant now = clock.now();
        Function<Function<NewItem, Object>, String[]> column =
                field -> items.stream().map(field).map(String::valueOf).toArray(String[]::new);
        var added = new LinkedHashMap<String, InboxItem>();
        jdbc.sql(ADD)
                .param("skill", batch.skill().path())
                .param("users", column.apply(NewItem::userId))
                .param("texts", column.apply(NewItem::text))
                .param("channels", column.apply(each -> String.join(" ", each.pushedOn())))
                .param("types", column.apply(each -> each.metadata().type()))
                .param("sources", column.apply(each -> each.metadata().sourceId()))
                .param("keys", column.apply(each -> each.metadata().key()))
                .param("versions", column.apply(each -> each.metadata().version()))
                .param("times", column.apply(each -> each.metadata().time().truncatedTo(ChronoUnit.MILLIS)))
                .param("expiries", column.apply(each -> each.metadata().expiresAt()))
                .param("position", realClock.millis())
                .param("real", Timestamp.from(batch.decidedAt()))
                .param(
                        "midnight",
                        Timestamp.from(now.truncatedTo(ChronoUnit.DAYS).plus(Duration.ofDays(1))))
                .param("counted", batch.dailyCap() == null ? 0 : 1)
                .param("cap", requireNonNullElse(batch.dailyCap(), Integer.MAX_VALUE))
                .query(row -> {
                    added.put(row.getString("user_id"), readItem(row));
                });
        changeSignals.send(added.keySet().stream()
                .map(id -> batch.skill().user(id).subject())
                .toList());
        return added;
    }

    boolean contains(UserRef user, NotificationMetadata metadata) {
        return jdbc.sql(
                        "select exists (select from inbox_items where skill = ? and user_id = ? and key = ? and version >= ?)")
                .params(user.skill().path(), user.userId(), metadata.key(), Timestamp.from(metadata.version()))
                .query(Boolean.class)
                .single();
    }

    ReadInbox.Page findPage(ReadInbox request) {
        List<InboxItem> items = jdbc.sql(
                        "select * from inbox_items where skill = ? and user_id = ? and expires_at > ? and not (read and ?) and ? <> all (pushed_on) and position "
                                + (request.newestFirst() ? "< ? order by position desc" : "> ? order by position")
                                + " limit ?")
                .params(
                        request.user().skill().path(),
                        request.user().userId(),
                        Timestamp.from(clock.now()),
                        request.unreadOnly(),
                        requireNonNullElse(request.notPushedOn(), ""),
                        requireNonNullElse(request.from(), request.newestFirst() ? Long.MAX_VALUE : 0),
                        request.limit() + 1)
                .query((row, n) -> readItem(row))
                .list();
        return new ReadInbox.Page(items.stream().limit(request.limit()).toList(), items.size() > request.limit());
    }

    /** With null in place of the ids, marks all the user's items. */
    void markRead(UserRef user, @Nullable List<String> ids, UnitOfWork work) {
        work.write(
                "update inbox_items set read = true where skill = ? and user_id = ? and (? or id::text = any (?))",
                user.skill().path(),
                user.userId(),
                ids == null,
                requireNonNullElse(ids, List.<String>of()).toArray(String[]::new));
    }

    void markReadUpTo(UserRef user, long position, UnitOfWork work) {
        work.write(
                "update inbox_items set read = true where skill = ? and user_id = ? and position <= ?",
                user.skill().path(),
                user.userId(),
                position);
    }

    /** Returns whether the item existed. */
    boolean delete(UserRef user, String id) {
        int deleted = jdbc.sql("delete from inbox_items where skill = ? and user_id = ? and id::text = ?")
                .params(user.skill().path(), user.userId(), id)
                .update();
        return deleted > 0;
    }

    public void deleteEmptyInboxes(SkillRef skill) {
        jdbc.sql(DELETE_EMPTY_INBOXES).param(skill.path()).update();
    }

    public void deleteInboxIfEmpty(UserRef user) {
        jdbc.sql(DELETE_EMPTY_INBOXES + " and user_id = ?")
                .params(user.skill().path(), user.userId())
                .update();
    }

    static InboxItem readItem(ResultSet row) throws SQLException {
        return new InboxItem(
                row.getString("id"),
                row.getLong("position"),
                InboxItem.Type.valueOf(row.getString("type")),
                row.getString("text"),
                row.getString("source_id"),
                row.getTimestamp("time").toInstant(),
                row.getBoolean("read"),
                row.getTimestamp("expires_at").toInstant());
    }
}

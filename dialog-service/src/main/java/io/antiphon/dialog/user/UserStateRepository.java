package io.antiphon.dialog.user;

import static java.util.Objects.requireNonNull;

import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messaging.BatchedQuery;
import io.antiphon.messaging.UnitOfWork;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/**
 * Loads a {@link UserState} with one query over all the user's tables. It also writes the two tables that an ordinary
 * turn changes, {@code user_data} and {@code conversations}. Those writes fail if the row has changed since it was
 * loaded.
 */
@Component
public class UserStateRepository {

    /** {@link BatchedQuery} supplies key1, key2 and key3, which are the ids of the partner, the skill and the user. */
    private static final String LOAD = """
            select s.pk, s.revision, d.data, d.revision as data_revision, c.state, c.revision as state_revision,
                   k.permissions, k.tester, k.locale, k.inbox_heard, k.access_token, k.refresh_token, k.token_expires_at, u.preferences, i.user_id as linked_to
            from skills s
            left join user_data d on d.skill_pk = s.pk and d.user_id = key3
            left join conversations c on c.skill_pk = s.pk and c.user_id = key3
            left join consents k on k.skill_pk = s.pk and k.user_id = key3
            left join users u on u.partner_id = s.partner_id and u.user_id = key3
            left join identities i on i.partner_id = s.partner_id and i.identity = key3
            where s.id = key2 and s.partner_id = key1""";

    /**
     * The last line keeps a target conversation that is part of a connection. In the stored JSON,
     * {@link Conversation#connection} is named "handover" and {@link Conversation#assignedTask} is named "assignment".
     */
    private static final String MOVE_CONVERSATION = """
            with moved as (delete from conversations where skill_pk = :skill and user_id = :from returning *)
            insert into conversations (skill_pk, user_id, state, expires_at, revision)
            select skill_pk, :to, state, expires_at, revision from moved
            on conflict (skill_pk, user_id) do update set state = excluded.state, expires_at = excluded.expires_at, revision = excluded.revision
            where conversations.state::text !~ '"(handover|assignment)":\\{"'""";

    private final JdbcClient jdbc;
    private final BatchedQuery<UserRef, UserState> reads;
    private final long maxBytes;

    UserStateRepository(JdbcClient jdbc, UserProperties properties) {
        this.jdbc = jdbc;
        this.reads = new BatchedQuery<>(
                jdbc,
                LOAD,
                List.of(user -> user.skill().partnerId(), user -> user.skill().skillId(), UserRef::userId),
                UserStateRepository::read);
        this.maxBytes = properties.maxData().toBytes();
    }

    public UserState load(UserRef user) {
        return reads.read(user).orElseThrow(user.skill()::notFoundError);
    }

    /** Returns the skill's current revision. It uses the same query with the empty user id, which no user has. */
    public SkillRevision revisionOf(SkillRef skill) {
        return load(skill.user("")).skill();
    }

    /**
     * If the id is a linked identity, loads its user instead. A token or a URL may have been issued before the link.
     */
    public UserState loadFollowingLink(UserRef user) {
        UserState state = load(user);
        return state.linkedTo() == null ? state : load(user.skill().user(state.linkedTo()));
    }

    /** Rejects a linked identity, because a partner's request must name the user that the identity is linked to. */
    public UserState loadUnlessLinked(UserRef user) {
        UserState state = load(user);
        if (state.linkedTo() != null) {
            throw TakeTurn.redirectTo(state.linkedTo());
        }
        return state;
    }

    /** Returns an error message if the data is too large to store. The message calls the data by the given name. */
    public Optional<String> sizeError(String name, ObjectNode data) {
        int size = data.isEmpty() ? 0 : JsonColumnCodec.bytes(data).length;
        return size <= maxBytes
                ? Optional.empty()
                : Optional.of("The %s has %d bytes, and the limit is %d (antiphon.users.max-data)."
                        .formatted(name, size, maxBytes));
    }

    public void saveData(UserState loaded, ObjectNode data, UnitOfWork work) {
        if (data.equals(loaded.data())) {
            return;
        }
        if (loaded.storedData() == null) {
            // If the skill has just been removed, the select finds no row. The request then gets a 404 and does not
            // violate the foreign key.
            work.writeGuarded(
                    "insert into user_data (skill_pk, user_id, data, revision) select pk, ?, ?::json, ? from skills where pk = ? and not is_linked(partner_id, ?) for key share on conflict do nothing",
                    loaded.user().userId(),
                    JsonColumnCodec.write(data),
                    Versioned.newRevision(),
                    loaded.skill().pk(),
                    loaded.user().userId());
        } else {
            work.writeGuarded(
                    "update user_data set data = ?::json, revision = ? where skill_pk = ? and user_id = ? and revision = ?",
                    JsonColumnCodec.write(data),
                    Versioned.newRevision(),
                    loaded.skill().pk(),
                    loaded.user().userId(),
                    loaded.storedData().revision());
        }
    }

    public void saveConversation(UserState loaded, Conversation conversation, UnitOfWork work) {
        Timestamp expiry = Timestamp.from(conversation.expiresAt());
        if (loaded.storedConversation() == null) {
            work.writeGuarded(
                    "insert into conversations (skill_pk, user_id, state, expires_at, revision) select pk, ?, ?::json, ?, ? from skills where pk = ? and not is_linked(partner_id, ?) for key share on conflict do nothing",
                    loaded.user().userId(),
                    JsonColumnCodec.write(conversation),
                    expiry,
                    Versioned.newRevision(),
                    loaded.skill().pk(),
                    loaded.user().userId());
        } else {
            work.writeGuarded(
                    "update conversations set state = ?::json, expires_at = ?, revision = ? where skill_pk = ? and user_id = ? and revision = ?",
                    JsonColumnCodec.write(conversation),
                    expiry,
                    Versioned.newRevision(),
                    loaded.skill().pk(),
                    loaded.user().userId(),
                    loaded.storedConversation().revision());
        }
    }

    public void endConversation(UserState loaded, UnitOfWork work) {
        if (loaded.storedConversation() != null) {
            work.writeGuarded(
                    "delete from conversations where skill_pk = ? and user_id = ? and revision = ?",
                    loaded.skill().pk(),
                    loaded.user().userId(),
                    loaded.storedConversation().revision());
        }
    }

    /**
     * Claims expired conversations, so that only one instance ends each of them. A claim lasts until the given time, so
     * that another instance takes over if this one stops.
     */
    public List<UserRef> claimExpired(Instant now, Instant claimedUntil, int limit) {
        return jdbc.sql("""
                update conversations c set expires_at = ? from skills s
                where s.pk = c.skill_pk and (c.skill_pk, c.user_id) in (
                    select skill_pk, user_id from conversations where expires_at <= ? order by expires_at limit ? for update skip locked)
                returning s.partner_id, s.id, c.user_id""")
                .params(Timestamp.from(claimedUntil), Timestamp.from(now), limit)
                .query((row, n) -> new SkillRef(row.getString(1), row.getString(2)).user(row.getString(3)))
                .list();
    }

    /**
     * Deletes the source's data and stores the merged data for the target, in the caller's transaction.
     *
     * @throws OptimisticLockingFailureException if a turn has changed the data of either user since it was loaded
     */
    public void moveData(UserState source, UserState target, ObjectNode merged) {
        int deleted = jdbc.sql("delete from user_data where skill_pk = ? and user_id = ? and revision = ?")
                .params(
                        source.skill().pk(),
                        source.user().userId(),
                        requireNonNull(source.storedData()).revision())
                .update();
        int written = jdbc.sql("""
                insert into user_data as d (skill_pk, user_id, data, revision) values (?, ?, ?::json, ?)
                on conflict (skill_pk, user_id) do update set data = excluded.data, revision = excluded.revision where d.revision = ?""")
                .params(
                        target.skill().pk(),
                        target.user().userId(),
                        JsonColumnCodec.write(merged),
                        Versioned.newRevision(),
                        target.storedData() == null ? 0 : target.storedData().revision())
                .update();
        if (deleted == 0 || written == 0) {
            throw new OptimisticLockingFailureException("A turn changed the user data while it was being merged.");
        }
    }

    /**
     * Moves one user's conversation to another user. It replaces the target's conversation, because the user is most
     * likely talking as the source while they are being linked. But the target keeps a conversation that is part of a
     * connection.
     */
    public void moveConversation(UserState source, UserState target) {
        jdbc.sql(MOVE_CONVERSATION)
                .param("skill", source.skill().pk())
                .param("from", source.user().userId())
                .param("to", target.user().userId())
                .update();
    }

    public void deleteDataAndConversation(UserState user) {
        jdbc.sql("delete from user_data where skill_pk = ? and user_id = ?")
                .params(user.skill().pk(), user.user().userId())
                .update();
        jdbc.sql("delete from conversations where skill_pk = ? and user_id = ?")
                .params(user.skill().pk(), user.user().userId())
                .update();
    }

    private static UserState read(UserRef user, ResultSet row) throws SQLException {
        var permissions = row.getArray("permissions");

        return new UserState(
                user,
                new SkillRevision(row.getLong("pk"), row.getInt("revision")),
                readVersioned(row, "data", ObjectNode.class),
                readVersioned(row, "state", Conversation.class),
                permissions == null ? Set.of() : Set.of((String[]) permissions.getArray()),
                readAccountToken(row),
                JsonColumnCodec.read(row.getString("preferences"), UserPreferences.class)
                        .orElse(UserPreferences.NONE),
                row.getString("linked_to"),
                permissions == null
                        ? null
                        : new SkillUsage(
                                row.getBoolean("tester"),
                                SkillUsage.parseLocale(row.getString("locale")),
                                row.getLong("inbox_heard")));
    }

    private static @Nullable LinkedAccountToken readAccountToken(ResultSet row) throws SQLException {
        String access = row.getString("access_token");
        String refresh = row.getString("refresh_token");
        Timestamp expiry = row.getTimestamp("token_expires_at");
        return access == null
                ? null
                : new LinkedAccountToken(
                        new EncryptedText(access),
                        refresh == null ? null : new EncryptedText(refresh),
                        expiry == null ? null : expiry.toInstant());
    }

    private static <T> @Nullable Versioned<T> readVersioned(ResultSet row, String column, Class<T> type)
            throws SQLException {
        long revision = row.getLong(column + "_revision");
        return JsonColumnCodec.read(row.getString(column), type)
                .map(value -> new Versioned<>(value, revision))
                .orElse(null);
    }
}

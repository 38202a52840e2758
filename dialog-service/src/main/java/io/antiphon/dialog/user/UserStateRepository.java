package io.antiphon.dialog.user;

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
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Reads a user's state in one query, and writes back what a turn has changed. */
@Component
public class UserStateRepository {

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

    /** Of the skill alone. No user has the empty id. */
    public SkillRevision revisionOf(SkillRef skill) {
        return load(skill.user("")).skill();
    }

    /** For a link or a token that an identity got before it was linked. */
    public UserState loadFollowingLink(UserRef user) {
        UserState state = load(user);
        return state.linkedTo() == null ? state : load(user.skill().user(state.linkedTo()));
    }

    /** For a partner's request, which must name the user. */
    UserState loadUnlessLinked(UserRef user) {
        UserState state = load(user);
        if (state.linkedTo() != null) {
            throw TakeTurn.redirectTo(state.linkedTo());
        }
        return state;
    }

    /** What is wrong with storing this much, if anything. */
    public Optional<String> sizeError(String what, ObjectNode data) {
        int size = data.isEmpty() ? 0 : StoredJson.bytes(data).length;
        return size <= maxBytes
                ? Optional.empty()
                : Optional.of("The %s has %d bytes, and the limit is %d (antiphon.users.max-data)."
                        .formatted(what, size, maxBytes));
    }

    public void saveData(UserState before, ObjectNode data, UnitOfWork work) {
        if (data.equals(before.data())) {
            return;
        }
        if (before.storedData() == null) {
            // Selecting the skill makes its removal a lost race, and so a 404, instead of a broken constraint.
            work.writeGuarded(
                    "insert into user_data (skill_pk, user_id, data, revision) select pk, ?, ?::json, ? from skills where pk = ? and not is_linked(partner_id, ?) for key share on conflict do nothing",
                    before.user().userId(),
                    StoredJson.write(data),
                    Versioned.newRevision(),
                    before.skill().pk(),
                    before.user().userId());
        } else {
            work.writeGuarded(
                    "update user_data set data = ?::json, revision = ? where skill_pk = ? and user_id = ? and revision = ?",
                    StoredJson.write(data),
                    Versioned.newRevision(),
                    before.skill().pk(),
                    before.user().userId(),
                    before.storedData().revision());
        }
    }

    public void saveConversation(UserState before, Conversation conversation, UnitOfWork work) {
        Timestamp expiry = Timestamp.from(conversation.expiresAt());
        if (before.storedConversation() == null) {
            work.writeGuarded(
                    "insert into conversations (skill_pk, user_id, state, expires_at, revision) select pk, ?, ?::json, ?, ? from skills where pk = ? and not is_linked(partner_id, ?) for key share on conflict do nothing",
                    before.user().userId(),
                    StoredJson.write(conversation),
                    expiry,
                    Versioned.newRevision(),
                    before.skill().pk(),
                    before.user().userId());
        } else {
            work.writeGuarded(
                    "update conversations set state = ?::json, expires_at = ?, revision = ? where skill_pk = ? and user_id = ? and revision = ?",
                    StoredJson.write(conversation),
                    expiry,
                    Versioned.newRevision(),
                    before.skill().pk(),
                    before.user().userId(),
                    before.storedConversation().revision());
        }
    }

    public void saveInboxPosition(UserState user, long position, UnitOfWork work) {
        work.write(
                "update consents set inbox_heard = ? where skill_pk = ? and user_id = ?",
                position,
                user.skill().pk(),
                user.user().userId());
    }

    public void endConversation(UserState before, UnitOfWork work) {
        if (before.storedConversation() != null) {
            work.writeGuarded(
                    "delete from conversations where skill_pk = ? and user_id = ? and revision = ?",
                    before.skill().pk(),
                    before.user().userId(),
                    before.storedConversation().revision());
        }
    }

    /**
     * Claims conversations that have expired, so that each is ended by one instance. A claim lapses, in case the
     * instance dies before it gets that far.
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

    private static UserState read(UserRef user, ResultSet row) throws SQLException {
        var permissions = row.getArray("permissions");

        return new UserState(
                user,
                new SkillRevision(row.getLong("pk"), row.getInt("revision")),
                stored(row, "data", ObjectNode.class),
                stored(row, "state", Conversation.class),
                permissions == null ? Set.of() : Set.of((String[]) permissions.getArray()),
                linked(row),
                StoredJson.read(row.getString("preferences"), UserPreferences.class)
                        .orElse(UserPreferences.NONE),
                row.getString("linked_to"),
                permissions == null
                        ? null
                        : new SkillUsage(
                                row.getBoolean("tester"),
                                SkillUsage.locale(row.getString("locale")),
                                row.getLong("inbox_heard")));
    }

    private static @Nullable LinkedAccountToken linked(ResultSet row) throws SQLException {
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

    private static <T> @Nullable Versioned<T> stored(ResultSet row, String column, Class<T> type) throws SQLException {
        long revision = row.getLong(column + "_revision");
        return StoredJson.read(row.getString(column), type)
                .map(value -> new Versioned<>(value, revision))
                .orElse(null);
    }
}

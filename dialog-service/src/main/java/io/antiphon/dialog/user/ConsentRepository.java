package io.antiphon.dialog.user;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messaging.UnitOfWork;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Writes the table {@code consents}, which has a row for each user of each skill. The row holds the permissions that
 * the user has granted, the tokens of their linked account and their {@link SkillUsage}.
 */
@Component
public class ConsentRepository {

    private static final String MOVE = """
            with moved as (delete from consents where skill_pk = :skill and user_id = :from returning *)
            insert into consents as c (skill_pk, user_id, permissions, access_token, refresh_token, token_expires_at, tester, locale)
            select skill_pk, :to, permissions, access_token, refresh_token, token_expires_at, tester, locale from moved
            on conflict (skill_pk, user_id) do update set
                permissions = array(select distinct unnest(c.permissions || excluded.permissions)),
                tester = c.tester or excluded.tester,
                locale = coalesce(excluded.locale, c.locale),
                access_token = coalesce(c.access_token, excluded.access_token),
                refresh_token = case when c.access_token is null then excluded.refresh_token else c.refresh_token end,
                token_expires_at = case when c.access_token is null then excluded.token_expires_at else c.token_expires_at end""";

    private static final String SET_TOKEN =
            "update consents set access_token = ?, refresh_token = ?, token_expires_at = ? where skill_pk = ? and user_id = ?";

    private final JdbcClient jdbc;

    ConsentRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Creates the user's row if there is none, and locks the row until the transaction ends. Returns true if it is new.
     */
    public boolean createAndLock(UserState user) {
        int inserted = jdbc.sql(
                        "insert into consents (skill_pk, user_id, permissions) select pk, ?, '{}' from skills where pk = ? for key share on conflict do nothing")
                .params(user.user().userId(), user.skill().pk())
                .update();
        jdbc.sql("select from consents where skill_pk = ? and user_id = ? for update")
                .params(user.skill().pk(), user.user().userId())
                .query()
                .listOfRows();
        return inserted > 0;
    }

    /** Replaces the user's permissions and tester flag. A null argument keeps the stored value. */
    public void update(UserState user, @Nullable List<String> permissions, @Nullable Boolean tester) {
        jdbc.sql(
                        "update consents set permissions = coalesce(?, permissions), tester = coalesce(?, tester) where skill_pk = ? and user_id = ?")
                .param(permissions == null ? null : permissions.toArray(String[]::new))
                .param(tester)
                .params(user.skill().pk(), user.user().userId())
                .update();
    }

    public void addPermissions(UserState user, List<String> scopes) {
        jdbc.sql(
                        "update consents set permissions = array(select distinct unnest(permissions || ?)) where skill_pk = ? and user_id = ?")
                .param(scopes.toArray(String[]::new))
                .params(user.skill().pk(), user.user().userId())
                .update();
    }

    /** Stores the tokens of the user's linked account. Null unlinks the account. */
    public void saveAccountToken(UserState user, @Nullable LinkedAccountToken token) {
        setToken(SET_TOKEN, user, token).update();
    }

    /**
     * Like {@link #saveAccountToken}, but it changes nothing if the partner has stored another token since the refresh
     * began.
     */
    public void saveRefreshedAccountToken(
            UserState user, @Nullable LinkedAccountToken token, EncryptedText usedRefreshToken) {
        setToken(SET_TOKEN + " and refresh_token = ?", user, token)
                .param(usedRefreshToken.text())
                .update();
    }

    /** Stores the locale of a turn when the turn commits. The user's first turn creates their row. */
    public void saveLocale(UserState user, Locale locale, UnitOfWork work) {
        work.writeGuarded(
                """
                insert into consents (skill_pk, user_id, permissions, locale)
                select pk, ?, '{}', ? from skills where pk = ? and not is_linked(partner_id, ?) for key share
                on conflict (skill_pk, user_id) do update set locale = excluded.locale""",
                user.user().userId(),
                locale.toLanguageTag(),
                user.skill().pk(),
                user.user().userId());
    }

    public void saveInboxPosition(UserState user, long position, UnitOfWork work) {
        work.write(
                "update consents set inbox_heard = ? where skill_pk = ? and user_id = ?",
                position,
                user.skill().pk(),
                user.user().userId());
    }

    /**
     * Moves one user's row to another user. The permissions are combined, and the target keeps its own linked account.
     */
    public void move(UserState source, UserState target) {
        jdbc.sql(MOVE)
                .param("skill", source.skill().pk())
                .param("from", source.user().userId())
                .param("to", target.user().userId())
                .update();
    }

    public void delete(UserState user) {
        jdbc.sql("delete from consents where skill_pk = ? and user_id = ?")
                .params(user.skill().pk(), user.user().userId())
                .update();
    }

    private JdbcClient.StatementSpec setToken(String sql, UserState user, @Nullable LinkedAccountToken token) {
        EncryptedText refresh = token == null ? null : token.refresh();
        Instant expiresAt = token == null ? null : token.expiresAt();
        return jdbc.sql(sql)
                .param(token == null ? null : token.access().text())
                .param(refresh == null ? null : refresh.text())
                .param(expiresAt == null ? null : Timestamp.from(expiresAt))
                .params(user.skill().pk(), user.user().userId());
    }
}

package io.antiphon.dialog.user;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.UserPreferences;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Writes the table {@code users}, whose rows belong to a partner and not to one skill. A row holds the user's
 * preferences, and deleting it also deletes the links to the user's identities.
 */
@Component
public class PartnerUserRepository {

    /**
     * Because of the join on the revision, a row is not deleted if another transaction changes it while this statement
     * runs.
     */
    private static final String DELETE_UNKNOWN = """
            delete from users u using users seen
            where (u.partner_id, u.user_id, u.revision) = (seen.partner_id, seen.user_id, seen.revision)
              and seen.partner_id = ?
              and not exists (select from known_users k where (k.partner_id, k.user_id) = (seen.partner_id, seen.user_id))""";

    private static final String LOCK_SKILLS_WITH_USER = """
            select id from skills s where partner_id = :partner and (
                exists (select from consents where skill_pk = s.pk and user_id = :user)
                or exists (select from user_data where skill_pk = s.pk and user_id = :user)
                or exists (select from conversations where skill_pk = s.pk and user_id = :user)
                or exists (select from addresses where skill_pk = s.pk and user_id = :user))
            order by pk for key share""";

    private final JdbcClient jdbc;

    PartnerUserRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /**
     * Creates the user's row if there is none, and locks the row until the transaction ends. The lock is needed because
     * a request for another skill may change the same user at the same time.
     */
    public void createAndLock(UserRef user) {
        jdbc.sql("""
                insert into users (partner_id, user_id, preferences, revision) values (?, ?, '{}', ?)
                on conflict (partner_id, user_id) do update set revision = excluded.revision""")
                .params(user.skill().partnerId(), user.userId(), Versioned.newRevision())
                .update();
    }

    public void savePreferences(UserRef user, UserPreferences preferences) {
        jdbc.sql("update users set preferences = ?::json, household_id = ? where partner_id = ? and user_id = ?")
                .param(JsonColumnCodec.write(preferences))
                .param(preferences.householdId())
                .params(user.skill().partnerId(), user.userId())
                .update();
    }

    /**
     * Returns the partner's skills that store anything about the user. They cannot be removed until the transaction
     * ends.
     */
    public List<SkillRef> lockSkillsThatKnow(UserRef user) {
        String partnerId = user.skill().partnerId();
        return jdbc.sql(LOCK_SKILLS_WITH_USER)
                .param("partner", partnerId)
                .param("user", user.userId())
                .query((row, n) -> new SkillRef(partnerId, row.getString(1)))
                .list();
    }

    /** Whether any skill of the partner stores anything about the user. */
    public boolean isKnown(UserRef user) {
        return jdbc.sql("select exists (select from known_users where partner_id = ? and user_id = ?)")
                .params(user.skill().partnerId(), user.userId())
                .query(Boolean.class)
                .single();
    }

    public void delete(UserRef user) {
        jdbc.sql("delete from users where partner_id = ? and user_id = ?")
                .params(user.skill().partnerId(), user.userId())
                .update();
    }

    /** Deletes the user's row unless the user {@linkplain #isKnown is known}. */
    public void deleteIfUnknown(UserRef user) {
        jdbc.sql(DELETE_UNKNOWN + " and seen.user_id = ?")
                .params(user.skill().partnerId(), user.userId())
                .update();
    }

    /** Deletes the rows of all the partner's users that no skill knows, and returns their number. */
    public int deleteAllUnknown(String partnerId) {
        return jdbc.sql(DELETE_UNKNOWN).param(partnerId).update();
    }
}

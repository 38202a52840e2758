package io.antiphon.dialog.user.household;

import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.AdvisoryLocks;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds the members of a household. Households have no table, so membership is derived from the users' rows. */
@Component
class HouseholdMemberRepository {

    /** The users that the partner has put in the household, and the user who started in it and has not been moved. */
    private static final String MEMBERS = """
            select user_id from users where partner_id = :partner and household_id = :household
            union
            select k.user_id from consents k join skills s on s.pk = k.skill_pk and s.partner_id = :partner
            where own_household(k.user_id) = :household
              and not exists (select from users u where (u.partner_id, u.user_id) = (s.partner_id, k.user_id) and u.household_id is not null)""";

    private final JdbcClient jdbc;

    HouseholdMemberRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A member of the household as the user of one skill. */
    record Member(UserRef user, SkillRevision skill) {}

    /** Returns each member once for every skill to which they have granted the permission. */
    List<Member> findWithPermission(HouseholdRef household, String scope) {
        return jdbc.sql(
                        "select s.id, k.user_id, s.pk, s.revision from (" + MEMBERS
                                + ") m join skills s on s.partner_id = :partner join consents k on (k.skill_pk, k.user_id) = (s.pk, m.user_id) where :scope = any (k.permissions)")
                .param("partner", household.partnerId())
                .param("household", household.householdId())
                .param("scope", scope)
                .query((row, n) -> new Member(
                        new SkillRef(household.partnerId(), row.getString(1)).user(row.getString(2)),
                        new SkillRevision(row.getLong(3), row.getInt(4))))
                .list();
    }

    /** Locks the household until the transaction ends. */
    void lock(HouseholdRef household) {
        AdvisoryLocks.exclusive(jdbc, "users", household.key());
    }

    boolean hasMembers(HouseholdRef household) {
        return jdbc.sql("select exists (" + MEMBERS + ")")
                .param("partner", household.partnerId())
                .param("household", household.householdId())
                .query(Boolean.class)
                .single();
    }
}

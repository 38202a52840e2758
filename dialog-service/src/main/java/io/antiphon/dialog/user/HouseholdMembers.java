package io.antiphon.dialog.user;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.messages.HouseholdRef;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.FindListSubscribers;
import io.antiphon.messages.dialog.HouseholdEnded;
import io.antiphon.messages.lists.ListApiCall;
import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.TransactionRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Who is in a household. */
@Component
class HouseholdMembers {
    private static final String MEMBERS = """
    select user_id from users where partner_id = :partner and household_id = :household
    union
    select k.user_id from consents k join skills s on s.pk = k.skill_pk and s.partner_id = :partner
    where own_household(k.user_id) = :household
      and not exists (select from users u where (u.partner_id, u.user_id) = (s.partner_id, k.user_id) and u.household_id is not null)""";

    private final JdbcClient jdbc;
    private final LoadedSkillCache skills;
    private final TransactionRunner transactions;

    HouseholdMembers(JdbcClient jdbc, LoadedSkillCache skills, TransactionRunner transactions) {
        this.jdbc = jdbc;
        this.skills = skills;
        this.transactions = transactions;
    }

    @Handles
    FindListSubscribers.Found findListSubscribers(FindListSubscribers request) {
        String partner = request.household().partnerId();
        return new FindListSubscribers.Found(jdbc
                .sql(
                        "select s.id, k.user_id, s.pk, s.revision from (" + MEMBERS
                                + ") m join skills s on s.partner_id = :partner join consents k on (k.skill_pk, k.user_id) = (s.pk, m.user_id) where :scope = any (k.permissions)")
                .param("partner", partner)
                .param("household", request.household().householdId())
                .param("scope", ListApiCall.READ)
                .query((row, n) -> Map.entry(
                        new SkillRef(partner, row.getString(1)).user(row.getString(2)),
                        new SkillRevision(row.getLong(3), row.getInt(4))))
                .list()
                .stream()
                .map(found -> new FindListSubscribers.Listener(
                        found.getKey(), skills.get(found.getValue()).manifest().subscriptions()))
                .toList());
    }

    /**
     * In the transaction in which someone has left them. Gives those of the households that have ended with that.
     *
     * @param heirId who gets their lists, if anyone
     */
    List<String> endIfEmpty(String partnerId, Stream<String> householdIds, @Nullable String heirId) {
        var ended = new ArrayList<String>();
        for (String id : householdIds
                .filter(each -> !each.equals(heirId))
                .distinct()
                .sorted()
                .toList()) {
            var household = new HouseholdRef(partnerId, id);
            // Two who leave at once would otherwise each see the other stay.
            AdvisoryLocks.exclusive(jdbc, "users", household.key());
            if (!jdbc.sql("select exists (" + MEMBERS + ")")
                    .param("partner", partnerId)
                    .param("household", id)
                    .query(Boolean.class)
                    .single()) {
                transactions.publish(new HouseholdEnded(household, heirId));
                ended.add(id);
            }
        }
        return ended;
    }
}

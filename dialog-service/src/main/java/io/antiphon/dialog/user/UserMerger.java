package io.antiphon.dialog.user;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.LinkIdentity;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.routing.router.HandlerRouter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.OptimisticLockingFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Moves all that a partner's skills hold on one user to another, inside the caller's transaction. */
@Component
class UserMerger {

    private static final String SKILLS_THAT_KNOW = """
            select id from skills s where partner_id = :partner and (
                exists (select from consents where skill_pk = s.pk and user_id = :from)
                or exists (select from user_data where skill_pk = s.pk and user_id = :from)
                or exists (select from conversations where skill_pk = s.pk and user_id = :from)
                or exists (select from addresses where skill_pk = s.pk and user_id = :from))
            order by pk for key share""";

    private static final String MOVE_CONSENT = """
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

    /** The identity's stays open, since that is where the user is most likely to be while they are being linked. Only a connection goes first. */
    private static final String MOVE_CONVERSATION = """
            with moved as (delete from conversations where skill_pk = :skill and user_id = :from returning *)
            insert into conversations (skill_pk, user_id, state, expires_at, revision)
            select skill_pk, :to, state, expires_at, revision from moved
            on conflict (skill_pk, user_id) do update set state = excluded.state, expires_at = excluded.expires_at, revision = excluded.revision
            where conversations.state::text !~ '"(handover|assignment)":\\{"'""";

    private static final String MOVE_ADDRESSES = """
            with moved as (delete from addresses where skill_pk = :skill and user_id = :from returning *)
            insert into addresses (skill_pk, user_id, channel, address) select skill_pk, :to, channel, address from moved
            on conflict (skill_pk, user_id, channel) do update set address = excluded.address""";

    private final JdbcClient jdbc;
    private final UserStateRepository states;
    private final UpdateUserRequestHandler updates;
    private final UserLifecycle lifecycle;
    private final LoadedSkillCache live;

    UserMerger(
            JdbcClient jdbc,
            UserStateRepository states,
            UpdateUserRequestHandler updates,
            UserLifecycle lifecycle,
            LoadedSkillCache live) {
        this.lifecycle = lifecycle;
        this.live = live;
        this.jdbc = jdbc;
        this.states = states;
        this.updates = updates;
    }

    /** Gives the skills that knew the one who is moved. */
    List<SkillRef> merge(UserRef from, UserRef to, LinkIdentity.@Nullable Keep keep) {
        String partner = from.skill().partnerId();
        ObjectNode preferences = StoredJson.tree(states.load(from).preferences())
                .setAll(StoredJson.tree(states.load(to).preferences()));
        updates.savePreferences(
                to,
                StoredJson.read(StoredJson.write(preferences), UserPreferences.class)
                        .orElseThrow());
        jdbc.sql("delete from users where partner_id = ? and user_id = ?")
                .params(partner, from.userId())
                .update();

        List<SkillRef> skills = jdbc.sql(SKILLS_THAT_KNOW)
                .param("partner", partner)
                .param("from", from.userId())
                .query((row, n) -> new SkillRef(partner, row.getString(1)))
                .list();
        for (SkillRef skill : skills) {
            UserState source = states.load(skill.user(from.userId()));
            moveData(source, states.load(skill.user(to.userId())), keep);
            UserState target = states.load(skill.user(to.userId()));
            lifecycle.change(
                    target,
                    live.get(target.skill()).manifest(),
                    () -> List.of(MOVE_CONSENT, MOVE_CONVERSATION, MOVE_ADDRESSES)
                            .forEach(sql -> jdbc.sql(sql)
                                    .param("skill", source.skill().pk())
                                    .param("from", from.userId())
                                    .param("to", to.userId())
                                    .update()));
        }
        return skills;
    }

    private void moveData(UserState source, UserState target, LinkIdentity.@Nullable Keep keep) {
        Versioned<ObjectNode> moving = source.storedData();
        if (moving == null) {
            return;
        }
        String skillId = source.user().skill().skillId();
        List<String> contested = source.data().propertyNames().stream()
                .filter(name -> !name.equals(HandlerRouter.USER_DATA_KEY)
                        && target.data().has(name)
                        && !target.data().get(name).equals(source.data().get(name)))
                .toList();
        if (keep == null && !contested.isEmpty()) {
            throw new ServiceException(
                    409,
                    "DATA_CONFLICT",
                    "The skill '%s' holds different values of %s for the user and the identity. Say whose stay, with \"keep\": \"USER\" or \"IDENTITY\"."
                            .formatted(skillId, String.join(", ", contested)));
        }
        ObjectNode merged = keep == LinkIdentity.Keep.IDENTITY
                ? target.data().deepCopy().setAll(source.data())
                : source.data().deepCopy().setAll(target.data());
        states.sizeError("user data of the skill '" + skillId + "'", merged).ifPresent(fault -> {
            throw new ServiceException(413, "TOO_LARGE", fault);
        });
        int removed = jdbc.sql("delete from user_data where skill_pk = ? and user_id = ? and revision = ?")
                .params(source.skill().pk(), source.user().userId(), moving.revision())
                .update();
        int written = jdbc.sql("""
                        insert into user_data as d (skill_pk, user_id, data, revision) values (?, ?, ?::json, ?)
                        on conflict (skill_pk, user_id) do update set data = excluded.data, revision = excluded.revision where d.revision = ?""")
                .params(
                        target.skill().pk(),
                        target.user().userId(),
                        StoredJson.write(merged),
                        Versioned.newRevision(),
                        target.storedData() == null ? 0 : target.storedData().revision())
                .update();
        if (removed == 0 || written == 0) {
            throw new OptimisticLockingFailureException("A turn changed the data that was being merged");
        }
    }
}

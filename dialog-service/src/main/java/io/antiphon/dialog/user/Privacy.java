package io.antiphon.dialog.user;

import io.antiphon.dialog.skill.LiveSkills;
import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.dialog.storage.UserEntries;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.EraseUser;
import io.antiphon.messages.dialog.ExportUser;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Work;
import io.antiphon.secrets.Vault;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Export and erasure. */
@Component
class Privacy {

    /** Preferences and identities span a partner's skills, and go with the last skill that knows the user. */
    private static final String DELETE_UNKNOWN_USERS = """
            delete from users u using users seen
            where (u.partner_id, u.user_id, u.revision) = (seen.partner_id, seen.user_id, seen.revision)
              and seen.partner_id = ?
              and not exists (select from known_users k where (k.partner_id, k.user_id) = (seen.partner_id, seen.user_id))""";

    private final JdbcClient jdbc;
    private final UserStates states;
    private final Settings settings;
    private final Erasures erasures;
    private final Identities identities;
    private final Addresses addresses;
    private final LiveSkills skills;
    private final Members members;
    private final UserEntries storage;
    private final Vault vault;

    Privacy(
            JdbcClient jdbc,
            UserStates states,
            Settings settings,
            Erasures erasures,
            Identities identities,
            Addresses addresses,
            LiveSkills skills,
            Members members,
            UserEntries storage,
            Vault vault) {
        this.storage = storage;
        this.vault = vault;
        this.members = members;
        this.skills = skills;
        this.jdbc = jdbc;
        this.states = states;
        this.settings = settings;
        this.erasures = erasures;
        this.identities = identities;
        this.addresses = addresses;
    }

    @Handles
    ExportUser.Export export(ExportUser request) {
        UserState state = states.loadUnlessLinked(request.user());
        return new ExportUser.Export(
                settings.asSet(state),
                state.data(),
                state.conversation()
                        .map(open -> new ExportUser.OpenConversation(
                                open.id(),
                                open.attributes(),
                                JsonMapper.shared().valueToTree(open.dialog()),
                                open.expiresAt()))
                        .orElse(null),
                identities.of(state.user()),
                addresses.of(state),
                vault.sealUtf8(Json.bytes(
                        storage.export(state.skill().pk(), state.user().userId()))));
    }

    @Handles
    EraseUser.Erased erase(EraseUser request, Work work) {
        UserRef user = request.user();
        UserState state = states.loadUnlessLinked(user);
        SkillRevision skill = state.skill();
        boolean tellSkill = state.membership() != null
                && skills.get(skill).manifest().subscriptions().contains("SKILL_DISABLED");
        return work.inTransaction(() -> {
            erasures.erase(user.subject());
            // Answers from before a link are stored under the identity.
            List<String> linked = identities.of(user);
            linked.forEach(
                    identity -> erasures.erase(user.skill().user(identity).subject()));
            storage.erase(skill.pk(), user.userId());
            for (String table : List.of("user_data", "conversations", "consents", "addresses")) {
                jdbc.sql("delete from " + table + " where skill_pk = ? and user_id = ?")
                        .params(skill.pk(), user.userId())
                        .update();
            }
            jdbc.sql(DELETE_UNKNOWN_USERS + " and seen.user_id = ?")
                    .params(user.skill().partnerId(), user.userId())
                    .update();
            work.publish(new UserErased(user, linked, tellSkill));
            boolean known = jdbc.sql("select exists (select from known_users where partner_id = ? and user_id = ?)")
                    .params(user.skill().partnerId(), user.userId())
                    .query(Boolean.class)
                    .single();
            Stream<String> own =
                    Stream.concat(Stream.of(user.userId()), linked.stream()).map(Settings::ownHousehold);
            return new EraseUser.Erased(
                    known
                            ? List.of()
                            : members.endIfEmpty(
                                    user.skill().partnerId(),
                                    Stream.concat(Stream.of(Settings.household(state)), own),
                                    null));
        });
    }

    /** The skill's own rows went with it. This can take long, so it has a transaction to itself. */
    @Handles
    void forgetUsersOf(SkillRemoved fact, Work work) {
        work.inTransaction(() ->
                jdbc.sql(DELETE_UNKNOWN_USERS).param(fact.skill().partnerId()).update());
    }
}

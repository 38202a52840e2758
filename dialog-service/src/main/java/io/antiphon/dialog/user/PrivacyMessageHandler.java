package io.antiphon.dialog.user;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.dialog.storage.UserStorageRepository;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.EraseUser;
import io.antiphon.messages.dialog.ExportUser;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.Encryptor;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Export and erasure. */
@Component
class PrivacyMessageHandler {

    /** Preferences and identities span a partner's skills, and go with the last skill that knows the user. */
    private static final String DELETE_UNKNOWN_USERS = """
            delete from users u using users seen
            where (u.partner_id, u.user_id, u.revision) = (seen.partner_id, seen.user_id, seen.revision)
              and seen.partner_id = ?
              and not exists (select from known_users k where (k.partner_id, k.user_id) = (seen.partner_id, seen.user_id))""";

    private final JdbcClient jdbc;
    private final UserStateRepository states;
    private final UserSettingsResolver settings;
    private final ErasureLog erasures;
    private final IdentityRequestHandler identities;
    private final ChannelAddressRepository addresses;
    private final LoadedSkillCache skills;
    private final HouseholdMembers members;
    private final UserStorageRepository storage;
    private final Encryptor encryptor;

    PrivacyMessageHandler(
            JdbcClient jdbc,
            UserStateRepository states,
            UserSettingsResolver settings,
            ErasureLog erasures,
            IdentityRequestHandler identities,
            ChannelAddressRepository addresses,
            LoadedSkillCache skills,
            HouseholdMembers members,
            UserStorageRepository storage,
            Encryptor encryptor) {
        this.storage = storage;
        this.encryptor = encryptor;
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
                settings.withoutDefaults(state),
                state.data(),
                state.conversation()
                        .map(open -> new ExportUser.OpenConversation(
                                open.id(),
                                open.attributes(),
                                JsonMapper.shared().valueToTree(open.dialog()),
                                open.expiresAt()))
                        .orElse(null),
                identities.identitiesOf(state.user()),
                addresses.findByUser(state),
                encryptor.encryptUtf8(StoredJson.bytes(
                        storage.export(state.skill().pk(), state.user().userId()))));
    }

    @Handles
    EraseUser.Erased erase(EraseUser request, UnitOfWork work) {
        UserRef user = request.user();
        UserState state = states.loadUnlessLinked(user);
        SkillRevision skill = state.skill();
        boolean tellSkill = state.membership() != null
                && skills.get(skill).manifest().subscriptions().contains("SKILL_DISABLED");
        return work.inTransaction(() -> {
            erasures.erase(user.subject());
            // Answers from before a link are stored under the identity.
            List<String> linked = identities.identitiesOf(user);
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
                    Stream.concat(Stream.of(user.userId()), linked.stream()).map(UserSettingsResolver::ownHousehold);
            return new EraseUser.Erased(
                    known
                            ? List.of()
                            : members.endIfEmpty(
                                    user.skill().partnerId(),
                                    Stream.concat(Stream.of(UserSettingsResolver.household(state)), own),
                                    null));
        });
    }

    /** The skill's own rows went with it. This can take long, so it has a transaction to itself. */
    @Handles
    void deleteUsersOfRemovedSkill(SkillRemoved fact, UnitOfWork work) {
        work.inTransaction(() ->
                jdbc.sql(DELETE_UNKNOWN_USERS).param(fact.skill().partnerId()).update());
    }
}

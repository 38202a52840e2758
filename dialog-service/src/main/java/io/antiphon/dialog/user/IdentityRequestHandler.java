package io.antiphon.dialog.user;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.LinkIdentity;
import io.antiphon.messages.dialog.ListIdentities;
import io.antiphon.messages.dialog.UnlinkIdentity;
import io.antiphon.messaging.AdvisoryLocks;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Links the users that channels know to those of the partner. */
@Component
class IdentityRequestHandler {

    private final JdbcClient jdbc;
    private final UserStateRepository states;
    private final UpdateUserRequestHandler updates;
    private final UserMerger userMerger;
    private final UserLifecycle lifecycle;
    private final LoadedSkillCache skills;
    private final HouseholdMembers members;

    IdentityRequestHandler(
            JdbcClient jdbc,
            UserStateRepository states,
            UpdateUserRequestHandler updates,
            UserMerger userMerger,
            UserLifecycle lifecycle,
            LoadedSkillCache skills,
            HouseholdMembers members) {
        this.members = members;
        this.lifecycle = lifecycle;
        this.skills = skills;
        this.jdbc = jdbc;
        this.states = states;
        this.updates = updates;
        this.userMerger = userMerger;
    }

    @Handles
    Done link(LinkIdentity request, UnitOfWork work) {
        UserRef user = request.user();
        UserRef identity = user.skill().user(request.identity());
        SkillManifest manifest = skills.get(states.load(user).skill()).manifest();
        return work.inTransaction(() -> {
            AdvisoryLocks.exclusive(jdbc, "identities", user.skill().partnerId() + "/" + identity.userId());
            updates.lock(user);
            updates.lock(identity);
            lifecycle.change(states.load(user), manifest, () -> {});
            requireNotLinkedToOtherUser(identity, user);
            jdbc.sql("insert into identities (partner_id, identity, user_id) values (?, ?, ?) on conflict do nothing")
                    .params(user.skill().partnerId(), identity.userId(), user.userId())
                    .update();
            List<String> households = Stream.of(identity, user)
                    .map(states::load)
                    .map(UserSettingsResolver::household)
                    .toList();
            userMerger
                    .merge(identity, user, request.keep())
                    .forEach(skill -> work.publish(new IdentityLinked(skill.user(user.userId()), identity.userId())));
            members.endIfEmpty(
                    user.skill().partnerId(), households.stream(), UserSettingsResolver.household(states.load(user)));
            return Done.DONE;
        });
    }

    @Handles
    Done unlink(UnlinkIdentity request, UnitOfWork work) {
        UserRef user = request.user();
        requireNotLinkedToOtherUser(user.skill().user(request.identity()), user);
        // An address on that channel may be the identity's.
        // Any other identity of theirs stores its own again with its next turn.
        work.write("""
                with unlinked as (delete from identities where partner_id = ? and identity = ? and user_id = ? returning *)
                delete from addresses a using unlinked u, skills s
                where s.partner_id = u.partner_id and (a.skill_pk, a.user_id, a.channel) = (s.pk, u.user_id, split_part(u.identity, ':', 1))""", user.skill().partnerId(), request.identity(), user.userId());
        return Done.DONE;
    }

    @Handles
    ListIdentities.Listed list(ListIdentities request) {
        return new ListIdentities.Listed(
                identitiesOf(states.loadUnlessLinked(request.user()).user()));
    }

    List<String> identitiesOf(UserRef user) {
        return jdbc.sql("select identity from identities where partner_id = ? and user_id = ? order by identity")
                .params(user.skill().partnerId(), user.userId())
                .query((row, n) -> row.getString(1))
                .list();
    }

    private void requireNotLinkedToOtherUser(UserRef identity, UserRef user) {
        String linkedTo = states.load(identity).linkedTo();
        if (linkedTo != null && !linkedTo.equals(user.userId())) {
            throw new ServiceException(
                    409,
                    "IDENTITY_TAKEN",
                    "The identity is linked to the user '%s'. Unlink it from them first.".formatted(linkedTo));
        }
    }
}

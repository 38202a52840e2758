package io.antiphon.dialog.user;

import io.antiphon.dialog.skill.LiveSkills;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.LinkIdentity;
import io.antiphon.messages.dialog.ListIdentities;
import io.antiphon.messages.dialog.UnlinkIdentity;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Locks;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.skillpackage.Manifest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Links the users that channels know to those of the partner. */
@Component
class Identities {

    private final JdbcClient jdbc;
    private final UserStates states;
    private final UserUpdates updates;
    private final Merging merging;
    private final Lifecycle lifecycle;
    private final LiveSkills skills;
    private final Members members;

    Identities(
            JdbcClient jdbc,
            UserStates states,
            UserUpdates updates,
            Merging merging,
            Lifecycle lifecycle,
            LiveSkills skills,
            Members members) {
        this.members = members;
        this.lifecycle = lifecycle;
        this.skills = skills;
        this.jdbc = jdbc;
        this.states = states;
        this.updates = updates;
        this.merging = merging;
    }

    @Handles
    Done link(LinkIdentity request, Work work) {
        UserRef user = request.user();
        UserRef identity = user.skill().user(request.identity());
        Manifest manifest = skills.get(states.load(user).skill()).manifest();
        return work.inTransaction(() -> {
            Locks.exclusive(jdbc, "identities", user.skill().partnerId() + "/" + identity.userId());
            updates.lock(user);
            updates.lock(identity);
            lifecycle.change(states.load(user), manifest, () -> {});
            requireNotAnothers(identity, user);
            jdbc.sql("insert into identities (partner_id, identity, user_id) values (?, ?, ?) on conflict do nothing")
                    .params(user.skill().partnerId(), identity.userId(), user.userId())
                    .update();
            List<String> households = Stream.of(identity, user)
                    .map(states::load)
                    .map(Settings::household)
                    .toList();
            merging.move(identity, user, request.keep())
                    .forEach(skill -> work.publish(new IdentityLinked(skill.user(user.userId()), identity.userId())));
            members.endIfEmpty(user.skill().partnerId(), households.stream(), Settings.household(states.load(user)));
            return Done.DONE;
        });
    }

    @Handles
    Done unlink(UnlinkIdentity request, Work work) {
        UserRef user = request.user();
        requireNotAnothers(user.skill().user(request.identity()), user);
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
                of(states.loadUnlessLinked(request.user()).user()));
    }

    List<String> of(UserRef user) {
        return jdbc.sql("select identity from identities where partner_id = ? and user_id = ? order by identity")
                .params(user.skill().partnerId(), user.userId())
                .query((row, n) -> row.getString(1))
                .list();
    }

    private void requireNotAnothers(UserRef identity, UserRef user) {
        String linkedTo = states.load(identity).linkedTo();
        if (linkedTo != null && !linkedTo.equals(user.userId())) {
            throw new Refusal(
                    409,
                    "IDENTITY_TAKEN",
                    "The identity is linked to the user '%s'. Unlink it from them first.".formatted(linkedTo));
        }
    }
}

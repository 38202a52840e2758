package io.antiphon.dialog.user.identity;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.user.IdentityRepository;
import io.antiphon.dialog.user.PartnerUserRepository;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.dialog.user.consent.UserChangeRecorder;
import io.antiphon.dialog.user.household.HouseholdCloser;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.IdentityLinked;
import io.antiphon.messages.dialog.LinkIdentity;
import io.antiphon.messages.dialog.ListIdentities;
import io.antiphon.messages.dialog.UnlinkIdentity;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.List;
import org.springframework.stereotype.Component;

/** Links, unlinks and lists the identities of a partner's user. */
@Component
class IdentityRequestHandler {

    private final UserStateRepository states;
    private final PartnerUserRepository users;
    private final IdentityRepository identities;
    private final UserMerger merger;
    private final UserChangeRecorder userChanges;
    private final LoadedSkillCache skills;
    private final HouseholdCloser households;

    IdentityRequestHandler(
            UserStateRepository states,
            PartnerUserRepository users,
            IdentityRepository identities,
            UserMerger merger,
            UserChangeRecorder userChanges,
            LoadedSkillCache skills,
            HouseholdCloser households) {
        this.states = states;
        this.users = users;
        this.identities = identities;
        this.merger = merger;
        this.userChanges = userChanges;
        this.skills = skills;
        this.households = households;
    }

    @Handles
    Done link(LinkIdentity request, UnitOfWork work) {
        UserRef user = request.user();
        UserRef identity = user.skill().user(request.identity());
        SkillManifest manifest = skills.get(states.load(user).skill()).manifest();
        return work.inTransaction(() -> {
            identities.lock(identity);
            users.createAndLock(user);
            users.createAndLock(identity);
            userChanges.register(states.load(user), manifest);
            requireNotLinkedToOtherUser(identity, user);
            identities.link(identity, user);
            List<String> householdsBefore = List.of(householdOf(identity), householdOf(user));
            for (SkillRef skill : merger.merge(identity, user, request.keep())) {
                work.publish(new IdentityLinked(skill.user(user.userId()), identity.userId()));
            }
            households.endIfEmpty(user.skill().partnerId(), householdsBefore, householdOf(user));
            return Done.DONE;
        });
    }

    @Handles
    Done unlink(UnlinkIdentity request, UnitOfWork work) {
        UserRef user = request.user();
        UserRef identity = user.skill().user(request.identity());
        requireNotLinkedToOtherUser(identity, user);
        identities.unlink(identity, user, work);
        return Done.DONE;
    }

    @Handles
    ListIdentities.Listed list(ListIdentities request) {
        return new ListIdentities.Listed(
                identities.findByUser(states.loadUnlessLinked(request.user()).user()));
    }

    private String householdOf(UserRef user) {
        return UserSettingsResolver.household(states.load(user));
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

package io.antiphon.dialog.user.privacy;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.storage.StorageExportErasureRepository;
import io.antiphon.dialog.user.ChannelAddressRepository;
import io.antiphon.dialog.user.ConsentRepository;
import io.antiphon.dialog.user.IdentityRepository;
import io.antiphon.dialog.user.PartnerUserRepository;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.dialog.user.household.HouseholdCloser;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.EraseUser;
import io.antiphon.messages.dialog.SkillRemoved;
import io.antiphon.messages.dialog.UserErased;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * Erases one user of a skill, or the users of a skill that has been removed. Preferences and identities are shared by
 * all skills of a partner, so they are erased with the last skill that knows the user.
 */
@Component
class UserErasureMessageHandler {

    private final UserStateRepository states;
    private final PartnerUserRepository users;
    private final ConsentRepository consents;
    private final IdentityRepository identities;
    private final ChannelAddressRepository addresses;
    private final StorageExportErasureRepository storage;
    private final HouseholdCloser households;
    private final LoadedSkillCache skills;
    private final ErasureLog erasures;

    UserErasureMessageHandler(
            UserStateRepository states,
            PartnerUserRepository users,
            ConsentRepository consents,
            IdentityRepository identities,
            ChannelAddressRepository addresses,
            StorageExportErasureRepository storage,
            HouseholdCloser households,
            LoadedSkillCache skills,
            ErasureLog erasures) {
        this.states = states;
        this.users = users;
        this.consents = consents;
        this.identities = identities;
        this.addresses = addresses;
        this.storage = storage;
        this.households = households;
        this.skills = skills;
        this.erasures = erasures;
    }

    @Handles
    EraseUser.Erased erase(EraseUser request, UnitOfWork work) {
        UserRef user = request.user();
        UserState state = states.loadUnlessLinked(user);
        boolean notifySkill = state.usage() != null
                && skills.get(state.skill()).manifest().subscriptions().contains("SKILL_DISABLED");
        return work.inTransaction(() -> {
            erasures.erase(user.subject());
            // Responses that were stored before an identity was linked are still under the identity's id, so they are
            // erased too.
            List<String> linkedIds = identities.findByUser(user);
            linkedIds.forEach(
                    identity -> erasures.erase(user.skill().user(identity).subject()));
            storage.erase(state.skill().pk(), user.userId());
            states.deleteDataAndConversation(state);
            consents.delete(state);
            addresses.delete(state);
            users.deleteIfUnknown(user);
            work.publish(new UserErased(user, linkedIds, notifySkill));
            return new EraseUser.Erased(users.isKnown(user) ? List.of() : endHouseholds(state, linkedIds));
        });
    }

    /**
     * The rows that belong to the skill were deleted with it. This step can take long, so it has its own transaction.
     */
    @Handles
    void deleteUsersOfRemovedSkill(SkillRemoved fact, UnitOfWork work) {
        work.inTransaction(() -> users.deleteAllUnknown(fact.skill().partnerId()));
    }

    /**
     * Ends the households that have no members left, and returns their ids. It checks the user's current household, and
     * the initial households of the user and of each linked identity.
     */
    private List<String> endHouseholds(UserState state, List<String> linkedIds) {
        var householdIds = new ArrayList<String>();
        householdIds.add(UserSettingsResolver.household(state));
        householdIds.add(UserSettingsResolver.ownHousehold(state.user().userId()));
        linkedIds.forEach(identity -> householdIds.add(UserSettingsResolver.ownHousehold(identity)));
        return households.endIfEmpty(state.user().skill().partnerId(), householdIds, null);
    }
}

package io.antiphon.dialog.user.identity;

import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.user.ChannelAddressRepository;
import io.antiphon.dialog.user.ConsentRepository;
import io.antiphon.dialog.user.PartnerUserRepository;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.dialog.user.consent.UserChangeRecorder;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.LinkIdentity;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.routing.router.HandlerRouter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Moves all that a partner's skills store about an identity to the user that it is being linked to. */
@Component
class UserMerger {

    private final UserStateRepository states;
    private final PartnerUserRepository users;
    private final ConsentRepository consents;
    private final ChannelAddressRepository addresses;
    private final UserChangeRecorder userChanges;
    private final LoadedSkillCache skills;

    UserMerger(
            UserStateRepository states,
            PartnerUserRepository users,
            ConsentRepository consents,
            ChannelAddressRepository addresses,
            UserChangeRecorder userChanges,
            LoadedSkillCache skills) {
        this.states = states;
        this.users = users;
        this.consents = consents;
        this.addresses = addresses;
        this.userChanges = userChanges;
        this.skills = skills;
    }

    /**
     * Runs in the caller's transaction, and returns the skills that knew the identity.
     *
     * @param keep whose value to keep where both have the same key in a skill's data. Null rejects such a conflict
     */
    List<SkillRef> merge(UserRef identity, UserRef user, LinkIdentity.@Nullable Keep keep) {
        UserPreferences identityPreferences = states.load(identity).preferences();
        users.savePreferences(user, mergePreferences(states.load(user).preferences(), identityPreferences));
        users.delete(identity);

        List<SkillRef> affectedSkills = users.lockSkillsThatKnow(identity);
        for (SkillRef skill : affectedSkills) {
            UserState source = states.load(skill.user(identity.userId()));
            UserState target = states.load(skill.user(user.userId()));
            if (source.storedData() != null) {
                states.moveData(source, target, mergeData(source, target, keep));
            }
            userChanges.change(target, skills.get(target.skill()).manifest(), () -> {
                consents.move(source, target);
                states.moveConversation(source, target);
                addresses.move(source, target);
            });
        }
        return affectedSkills;
    }

    /** Takes each preference from the user, or from the identity if the user has not set it. */
    private static UserPreferences mergePreferences(UserPreferences user, UserPreferences identity) {
        return new UserPreferences(
                firstNonNull(user.timeZone(), identity.timeZone()),
                firstNonNull(user.locale(), identity.locale()),
                firstNonNull(user.distanceUnits(), identity.distanceUnits()),
                firstNonNull(user.temperatureUnit(), identity.temperatureUnit()),
                firstNonNull(user.householdId(), identity.householdId()),
                firstNonNull(user.profile(), identity.profile()));
    }

    private static <T> @Nullable T firstNonNull(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }

    private ObjectNode mergeData(UserState identity, UserState user, LinkIdentity.@Nullable Keep keep) {
        String skillId = user.user().skill().skillId();
        List<String> conflicts = conflictingKeys(identity.data(), user.data());
        if (keep == null && !conflicts.isEmpty()) {
            throw new ServiceException(
                    409,
                    "DATA_CONFLICT",
                    "The skill '%s' has different values of %s for the user and the identity. Choose which values to keep with \"keep\": \"USER\" or \"IDENTITY\"."
                            .formatted(skillId, String.join(", ", conflicts)));
        }
        ObjectNode merged = keep == LinkIdentity.Keep.IDENTITY
                ? user.data().deepCopy().setAll(identity.data())
                : identity.data().deepCopy().setAll(user.data());
        states.sizeError("user data of the skill '" + skillId + "'", merged).ifPresent(error -> {
            throw new ServiceException(413, "TOO_LARGE", error);
        });
        return merged;
    }

    /**
     * Returns the keys that have different values in the two objects. The router's key is ignored, because it holds the
     * platform's state and not the skill's data.
     */
    private static List<String> conflictingKeys(ObjectNode first, ObjectNode second) {
        return first.propertyNames().stream()
                .filter(key -> !key.equals(HandlerRouter.USER_DATA_KEY))
                .filter(key -> second.has(key) && !second.get(key).equals(first.get(key)))
                .toList();
    }
}

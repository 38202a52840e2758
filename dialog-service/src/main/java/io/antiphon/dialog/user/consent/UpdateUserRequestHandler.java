package io.antiphon.dialog.user.consent;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.user.ConsentRepository;
import io.antiphon.dialog.user.LinkedAccountToken;
import io.antiphon.dialog.user.PartnerUserRepository;
import io.antiphon.dialog.user.UserSettingsResolver;
import io.antiphon.dialog.user.UserState;
import io.antiphon.dialog.user.UserStateRepository;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.UpdateUser;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.Encryptor;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Applies a partner's changes to a user's permissions, linked account and preferences. The request does not wait for
 * the user's running turn, so the changes take effect within that turn.
 */
@Component
class UpdateUserRequestHandler {

    private final UserStateRepository states;
    private final PartnerUserRepository users;
    private final ConsentRepository consents;
    private final UserSettingsResolver settings;
    private final LoadedSkillCache skills;
    private final UserChangeRecorder userChanges;
    private final Encryptor encryptor;

    UpdateUserRequestHandler(
            UserStateRepository states,
            PartnerUserRepository users,
            ConsentRepository consents,
            UserSettingsResolver settings,
            LoadedSkillCache skills,
            UserChangeRecorder userChanges,
            Encryptor encryptor) {
        this.states = states;
        this.users = users;
        this.consents = consents;
        this.settings = settings;
        this.skills = skills;
        this.userChanges = userChanges;
        this.encryptor = encryptor;
    }

    @Handles
    UserSettings update(UpdateUser request, UnitOfWork work) {
        SkillManifest manifest = skills.get(states.load(request.user()).skill()).manifest();
        List<String> permissions =
                request.permissions() == null ? null : requireKnownPermissions(request.permissions(), manifest);
        return work.inTransaction(() -> {
            users.createAndLock(request.user());
            UserState user = states.loadUnlessLinked(request.user());
            users.savePreferences(request.user(), updatePreferences(user.preferences(), request));
            userChanges.change(user, manifest, () -> {
                consents.update(
                        user,
                        request.cleared().contains("permissions") ? List.of() : permissions,
                        request.cleared().contains("tester") ? Boolean.FALSE : request.tester());
                updateAccountToken(user, request);
            });
            return settings.withoutDefaults(states.load(request.user()));
        });
    }

    private void updateAccountToken(UserState user, UpdateUser request) {
        EncryptedText token = request.accessToken();
        if (token == null && request.cleared().contains("accessToken")) {
            consents.saveAccountToken(user, null);
        } else if (token != null && !hasAccessToken(user, token)) {
            consents.saveAccountToken(user, new LinkedAccountToken(token, null, null));
        }
    }

    private boolean hasAccessToken(UserState user, EncryptedText token) {
        return user.accountToken() != null
                && encryptor.decrypt(user.accountToken().access()).equals(encryptor.decrypt(token));
    }

    private static UserPreferences updatePreferences(UserPreferences old, UpdateUser request) {
        UserPreferences given = request.preferences();
        return new UserPreferences(
                newValue(request, "timeZone", given.timeZone(), old.timeZone()),
                newValue(request, "locale", given.locale(), old.locale()),
                newValue(request, "distanceUnits", given.distanceUnits(), old.distanceUnits()),
                newValue(request, "temperatureUnit", given.temperatureUnit(), old.temperatureUnit()),
                newValue(request, "householdId", given.householdId(), old.householdId()),
                newValue(request, "profile", given.profile(), old.profile()));
    }

    private static <T> @Nullable T newValue(UpdateUser request, String field, @Nullable T given, @Nullable T old) {
        return given != null || request.cleared().contains(field) ? given : old;
    }

    private static List<String> requireKnownPermissions(List<String> permissions, SkillManifest manifest) {
        List<String> scopes =
                permissions.stream().map(PermissionScopes::canonical).distinct().toList();
        for (String scope : scopes) {
            if (!PermissionGranter.exists(scope, manifest)) {
                throw new ServiceException(
                        400,
                        "UNKNOWN_PERMISSION",
                        "'%s' is not a permission. Use one from the skill's manifest, or one of: %s."
                                .formatted(scope, String.join(", ", PermissionScopes.KNOWN)));
            }
        }
        return scopes;
    }
}

package io.antiphon.dialog.user;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.UpdateUser;
import io.antiphon.messages.dialog.UserPreferences;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Changes to a user's consent and preferences. They do not wait for a turn, so they hold in the middle of one. */
@Component
class UpdateUserRequestHandler {

    private final JdbcClient jdbc;
    private final UserStateRepository states;
    private final UserSettingsResolver settings;
    private final LoadedSkillCache skills;
    private final AccountLinker accounts;
    private final UserLifecycle lifecycle;

    UpdateUserRequestHandler(
            JdbcClient jdbc,
            UserStateRepository states,
            UserSettingsResolver settings,
            LoadedSkillCache skills,
            AccountLinker accounts,
            UserLifecycle lifecycle) {
        this.lifecycle = lifecycle;
        this.jdbc = jdbc;
        this.states = states;
        this.settings = settings;
        this.skills = skills;
        this.accounts = accounts;
    }

    @Handles
    UserSettings update(UpdateUser request, UnitOfWork work) {
        SkillRevision skill = states.load(request.user()).skill();
        SkillManifest manifest = skills.get(skill).manifest();
        List<String> permissions =
                request.permissions() == null ? null : requireKnownPermissions(request.permissions(), manifest);
        return work.inTransaction(() -> {
            lock(request.user());
            UserState before = states.loadUnlessLinked(request.user());
            savePreferences(request.user(), merged(before.preferences(), request));
            lifecycle.change(before, manifest, () -> {
                jdbc.sql(
                                "update consents set permissions = coalesce(?, permissions), tester = coalesce(?, tester) where skill_pk = ? and user_id = ?")
                        .param(
                                request.cleared().contains("permissions")
                                        ? new String[0]
                                        : permissions == null ? null : permissions.toArray(String[]::new))
                        .param(request.cleared().contains("tester") ? Boolean.FALSE : request.tester())
                        .params(skill.pk(), request.user().userId())
                        .update();
                EncryptedText token = request.accessToken();
                if (token == null ? request.cleared().contains("accessToken") : !accounts.isStored(before, token)) {
                    accounts.store(
                            skill, request.user(), token == null ? null : new LinkedAccountToken(token, null, null));
                }
            });
            return settings.withoutDefaults(states.load(request.user()));
        });
    }

    /** The same user may be changed through another skill at the same time. */
    void lock(UserRef user) {
        jdbc.sql("""
                insert into users (partner_id, user_id, preferences, revision) values (?, ?, '{}', ?)
                on conflict (partner_id, user_id) do update set revision = excluded.revision""")
                .params(user.skill().partnerId(), user.userId(), Versioned.newRevision())
                .update();
    }

    void savePreferences(UserRef user, UserPreferences preferences) {
        jdbc.sql("update users set preferences = ?::json, household_id = ? where partner_id = ? and user_id = ?")
                .param(StoredJson.write(preferences))
                .param(preferences.householdId())
                .params(user.skill().partnerId(), user.userId())
                .update();
    }

    private static UserPreferences merged(UserPreferences old, UpdateUser request) {
        UserPreferences given = request.preferences();
        return new UserPreferences(
                changed(request, "timeZone", given.timeZone(), old.timeZone()),
                changed(request, "locale", given.locale(), old.locale()),
                changed(request, "distanceUnits", given.distanceUnits(), old.distanceUnits()),
                changed(request, "temperatureUnit", given.temperatureUnit(), old.temperatureUnit()),
                changed(request, "householdId", given.householdId(), old.householdId()),
                changed(request, "profile", given.profile(), old.profile()));
    }

    private static <T> @Nullable T changed(UpdateUser request, String field, @Nullable T given, @Nullable T old) {
        return given != null || request.cleared().contains(field) ? given : old;
    }

    private static List<String> requireKnownPermissions(List<String> permissions, SkillManifest manifest) {
        List<String> scopes =
                permissions.stream().map(PermissionScopes::canonical).distinct().toList();
        for (String scope : scopes) {
            if (!UserPermissions.exists(scope, manifest)) {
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

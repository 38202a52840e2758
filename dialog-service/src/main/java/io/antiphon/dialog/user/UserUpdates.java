package io.antiphon.dialog.user;

import io.antiphon.alexa.Scopes;
import io.antiphon.dialog.skill.LiveSkills;
import io.antiphon.dialog.skill.SkillRevision;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.Preferences;
import io.antiphon.messages.dialog.UpdateUser;
import io.antiphon.messages.dialog.UserSettings;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.messages.Sealed;
import io.antiphon.skillpackage.Manifest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Changes to a user's consent and preferences. They do not wait for a turn, so they hold in the middle of one. */
@Component
class UserUpdates {

    private final JdbcClient jdbc;
    private final UserStates states;
    private final Settings settings;
    private final LiveSkills skills;
    private final LinkedAccounts accounts;
    private final Lifecycle lifecycle;

    UserUpdates(
            JdbcClient jdbc,
            UserStates states,
            Settings settings,
            LiveSkills skills,
            LinkedAccounts accounts,
            Lifecycle lifecycle) {
        this.lifecycle = lifecycle;
        this.jdbc = jdbc;
        this.states = states;
        this.settings = settings;
        this.skills = skills;
        this.accounts = accounts;
    }

    @Handles
    UserSettings update(UpdateUser request, Work work) {
        SkillRevision skill = states.load(request.user()).skill();
        Manifest manifest = skills.get(skill).manifest();
        List<String> permissions = request.permissions() == null ? null : known(request.permissions(), manifest);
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
                Sealed token = request.accessToken();
                if (token == null ? request.cleared().contains("accessToken") : !accounts.isStored(before, token)) {
                    accounts.store(skill, request.user(), token == null ? null : new LinkedToken(token, null, null));
                }
            });
            return settings.asSet(states.load(request.user()));
        });
    }

    /** The same user may be changed through another skill at the same time. */
    void lock(UserRef user) {
        jdbc.sql("""
                insert into users (partner_id, user_id, preferences, revision) values (?, ?, '{}', ?)
                on conflict (partner_id, user_id) do update set revision = excluded.revision""")
                .params(user.skill().partnerId(), user.userId(), Stored.newRevision())
                .update();
    }

    void savePreferences(UserRef user, Preferences preferences) {
        jdbc.sql("update users set preferences = ?::json, household_id = ? where partner_id = ? and user_id = ?")
                .param(Json.write(preferences))
                .param(preferences.householdId())
                .params(user.skill().partnerId(), user.userId())
                .update();
    }

    private static Preferences merged(Preferences old, UpdateUser request) {
        Preferences given = request.preferences();
        return new Preferences(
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

    private static List<String> known(List<String> permissions, Manifest manifest) {
        List<String> scopes =
                permissions.stream().map(Scopes::canonical).distinct().toList();
        for (String scope : scopes) {
            if (!Permissions.exists(scope, manifest)) {
                throw new Refusal(
                        400,
                        "UNKNOWN_PERMISSION",
                        "'%s' is not a permission. Use one from the skill's manifest, or one of: %s."
                                .formatted(scope, String.join(", ", Scopes.KNOWN)));
            }
        }
        return scopes;
    }
}

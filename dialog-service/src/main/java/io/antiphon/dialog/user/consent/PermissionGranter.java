package io.antiphon.dialog.user.consent;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.dialog.user.ConsentRepository;
import io.antiphon.dialog.user.UserState;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.List;
import org.springframework.stereotype.Component;

/** Grants the permissions that users agree to themselves, in a conversation or on the consent page. */
@Component
public class PermissionGranter {

    private final ConsentRepository consents;
    private final UserChangeRecorder userChanges;

    PermissionGranter(ConsentRepository consents, UserChangeRecorder userChanges) {
        this.consents = consents;
        this.userChanges = userChanges;
    }

    /** Whether the scope is one of the platform's permissions, or one that the skill's manifest declares. */
    public static boolean exists(String scope, SkillManifest manifest) {
        return PermissionScopes.KNOWN.contains(scope) || manifest.permissions().contains(scope);
    }

    /**
     * Adds to the user's permissions. This does not wait for the turn's commit, because the skill uses them at once.
     */
    public void grant(UserState user, SkillManifest manifest, List<String> scopes) {
        userChanges.change(user, manifest, () -> consents.addPermissions(user, scopes));
    }
}

package io.antiphon.dialog.user;

import io.antiphon.alexa.PermissionScopes;
import io.antiphon.dialog.skill.LoadedSkillCache;
import io.antiphon.messages.Done;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.AcceptConsentOffer;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.skillpackage.manifest.SkillManifest;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The permissions that users grant themselves, in a conversation or on the consent page. */
@Component
public class UserPermissions {

    private final JdbcClient jdbc;
    private final UserStateRepository states;
    private final ErasureLog erasures;
    private final UserLifecycle lifecycle;
    private final LoadedSkillCache skills;

    UserPermissions(
            JdbcClient jdbc,
            UserStateRepository states,
            ErasureLog erasures,
            UserLifecycle lifecycle,
            LoadedSkillCache skills) {
        this.lifecycle = lifecycle;
        this.skills = skills;
        this.jdbc = jdbc;
        this.states = states;
        this.erasures = erasures;
    }

    public static boolean exists(String scope, SkillManifest manifest) {
        return PermissionScopes.KNOWN.contains(scope) || manifest.permissions().contains(scope);
    }

    /** Adds to what the user has granted. It does not wait for the turn's commit, since the skill acts on it at once. */
    public void grant(UserState user, SkillManifest manifest, List<String> scopes) {
        lifecycle.change(
                user,
                manifest,
                () -> jdbc.sql(
                                "update consents set permissions = array(select distinct unnest(permissions || ?)) where skill_pk = ? and user_id = ?")
                        .param(scopes.toArray(String[]::new))
                        .params(user.skill().pk(), user.user().userId())
                        .update());
    }

    @Handles
    Done accept(AcceptConsentOffer request, UnitOfWork work) {
        SkillManifest manifest = skills.get(states.load(request.user()).skill()).manifest();
        return work.inTransaction(() -> {
            if (erasures.erasedSince(request.subject(), request.offer().issuedAt())) {
                throw new ServiceException(410, "ERASED", "The offer's user or skill has been erased.");
            }
            grant(
                    states.loadFollowingLink(request.user()),
                    manifest,
                    request.offer().permissions());
            return Done.DONE;
        });
    }
}

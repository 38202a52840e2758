package io.antiphon.dialog.user;

import io.antiphon.alexa.Scopes;
import io.antiphon.dialog.skill.LiveSkills;
import io.antiphon.messages.dialog.AcceptConsentOffer;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.skillpackage.Manifest;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The permissions that users grant themselves, in a conversation or on the consent page. */
@Component
public class Permissions {

    private final JdbcClient jdbc;
    private final UserStates states;
    private final Erasures erasures;
    private final Lifecycle lifecycle;
    private final LiveSkills skills;

    Permissions(JdbcClient jdbc, UserStates states, Erasures erasures, Lifecycle lifecycle, LiveSkills skills) {
        this.lifecycle = lifecycle;
        this.skills = skills;
        this.jdbc = jdbc;
        this.states = states;
        this.erasures = erasures;
    }

    public static boolean exists(String scope, Manifest manifest) {
        return Scopes.KNOWN.contains(scope) || manifest.permissions().contains(scope);
    }

    /** Adds to what the user has granted. It does not wait for the turn's commit, since the skill acts on it at once. */
    public void grant(UserState user, Manifest manifest, List<String> scopes) {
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
    Done accept(AcceptConsentOffer request, Work work) {
        Manifest manifest = skills.get(states.load(request.user()).skill()).manifest();
        return work.inTransaction(() -> {
            if (erasures.erasedSince(request.subject(), request.offer().issuedAt())) {
                throw new Refusal(410, "ERASED", "The offer's user or skill has been erased.");
            }
            grant(
                    states.loadFollowingLink(request.user()),
                    manifest,
                    request.offer().permissions());
            return Done.DONE;
        });
    }
}

package io.antiphon.dialog.user;

import io.antiphon.alexa.Scopes;
import io.antiphon.messages.dialog.AcceptConsentOffer;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Refusal;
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

    Permissions(JdbcClient jdbc, UserStates states, Erasures erasures) {
        this.jdbc = jdbc;
        this.states = states;
        this.erasures = erasures;
    }

    public static boolean exists(String scope, Manifest manifest) {
        return Scopes.KNOWN.contains(scope) || manifest.permissions().contains(scope);
    }

    /** Adds to what the user has granted. It does not wait for the turn's commit, since the skill acts on it at once. */
    public void grant(UserState user, List<String> scopes) {
        jdbc.sql("""
                insert into consents (skill_pk, user_id, permissions) select pk, ?, ? from skills where pk = ? for key share
                on conflict (skill_pk, user_id) do update
                set permissions = array(select distinct unnest(consents.permissions || excluded.permissions))""")
                .param(user.user().userId())
                .param(scopes.toArray(String[]::new))
                .param(user.skill().pk())
                .update();
    }

    @Handles
    Done accept(AcceptConsentOffer request, Work work) {
        return work.inTransaction(() -> {
            if (erasures.erasedSince(request.subject(), request.offer().issuedAt())) {
                throw new Refusal(410, "ERASED", "The offer's user or skill has been erased.");
            }
            grant(states.loadFollowingLink(request.user()), request.offer().permissions());
            return Done.DONE;
        });
    }
}

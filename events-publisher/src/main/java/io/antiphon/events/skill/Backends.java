package io.antiphon.events.skill;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.FindRecipient;
import io.antiphon.messages.dialog.Recipient;
import io.antiphon.messaging.Requests;
import io.antiphon.messages.Grant;
import java.time.Duration;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** What the two APIs for skills' backends have in common. */
@Component
public class Backends {

    /** For an answer of dialog-service, inside a caller's request. */
    public static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Requests requests;
    private final SkillRates rates;

    Backends(Requests requests, SkillRates rates) {
        this.requests = requests;
        this.rates = rates;
    }

    public void count(Grant.ForSkill grant) {
        rates.count(grant);
    }

    /** Empty if the skill does not know the user. */
    public Optional<Recipient> recipient(Grant.ForSkill grant, String userId) {
        return Optional.ofNullable(
                requests.ask(new FindRecipient(SkillRef.of(grant).user(userId), grant.issuedAt()), PATIENCE)
                        .recipient());
    }
}

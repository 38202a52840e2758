package io.antiphon.events.skill;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.FindRecipient;
import io.antiphon.messages.dialog.NotificationRecipient;
import io.antiphon.messaging.RequestSender;
import java.time.Duration;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Runs the two steps that the Proactive Events API and the Skill Messaging API share: the rate limit, and looking up
 * the user.
 */
@Component
public class SkillBackendCallChecker {

    /** How long to wait for dialog-service while a caller is waiting for us. */
    public static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(10);

    private final RequestSender requests;
    private final SkillBackendRateLimiter rates;

    SkillBackendCallChecker(RequestSender requests, SkillBackendRateLimiter rates) {
        this.requests = requests;
        this.rates = rates;
    }

    public void checkRateLimit(TokenGrant.ForSkill grant) {
        rates.acquire(grant);
    }

    /** Returns empty if the skill does not know the user. */
    public Optional<NotificationRecipient> findRecipient(TokenGrant.ForSkill grant, String userId) {
        return Optional.ofNullable(
                requests.send(new FindRecipient(SkillRef.of(grant).user(userId), grant.issuedAt()), REQUEST_TIMEOUT)
                        .recipient());
    }
}

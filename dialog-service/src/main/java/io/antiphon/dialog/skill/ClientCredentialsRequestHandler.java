package io.antiphon.dialog.skill;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.TokenGrant;
import io.antiphon.messages.dialog.IssueClientToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.dialog.RotateClientSecret;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.BearerTokens;
import io.antiphon.secrets.Encryptor;
import io.antiphon.secrets.Secrets;
import java.time.Clock;
import org.springframework.stereotype.Component;

/**
 * Rotates a skill's client secret, and issues tokens for its client credentials. The secret is stored encrypted and not
 * hashed, because the platform also signs its calls to the skill with it.
 */
@Component
class ClientCredentialsRequestHandler {

    private final PublishedSkillRepository skills;
    private final Encryptor encryptor;
    private final BearerTokens tokens;
    private final Clock clock;

    ClientCredentialsRequestHandler(
            PublishedSkillRepository skills, Encryptor encryptor, BearerTokens tokens, Clock clock) {
        this.skills = skills;
        this.encryptor = encryptor;
        this.tokens = tokens;
        this.clock = clock;
    }

    EncryptedText newSecret() {
        return encryptor.encrypt(Secrets.generate("secret_", 32));
    }

    @Handles
    RotateClientSecret.Credentials rotate(RotateClientSecret request, UnitOfWork work) {
        return work.inTransaction(() -> {
            PublishedSkill skill = skills.require(request.skill());
            skill.replaceSecret(newSecret(), request.overlap(), clock.instant());
            return new RotateClientSecret.Credentials(skill.summary().clientId(), skill.clientSecret());
        });
    }

    @Handles
    IssuedToken issue(IssueClientToken request) {
        String given = encryptor.decrypt(request.clientSecret());
        SkillRef skill = skills.findByClientId(request.clientId())
                .filter(found -> found.secrets(encryptor).validAt(clock.instant()).stream()
                        .anyMatch(secret -> Secrets.constantTimeEquals(given, secret)))
                .orElseThrow(() ->
                        new ServiceException(401, "INVALID_CLIENT", "The client id or the client secret is wrong."))
                .ref();
        var grant = new TokenGrant.ForSkill(skill.partnerId(), skill.skillId(), request.scope(), clock.instant());
        return new IssuedToken(
                encryptor.encrypt(tokens.issue(grant)), grant.lifetime().toSeconds());
    }
}

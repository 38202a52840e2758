package io.antiphon.dialog.skill;

import io.antiphon.messages.SkillRef;
import io.antiphon.messages.dialog.IssueClientToken;
import io.antiphon.messages.dialog.IssuedToken;
import io.antiphon.messages.dialog.RotateClientSecret;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.messages.Grant;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Secrets;
import io.antiphon.secrets.Tokens;
import io.antiphon.secrets.Vault;
import java.time.Clock;
import org.springframework.stereotype.Component;

/** A skill's client id and secret. The secret is kept encrypted, not hashed, because it also signs our calls. */
@Component
class Credentials {

    private final PublishedSkills skills;
    private final Vault vault;
    private final Tokens tokens;
    private final Clock clock;

    Credentials(PublishedSkills skills, Vault vault, Tokens tokens, Clock clock) {
        this.skills = skills;
        this.vault = vault;
        this.tokens = tokens;
        this.clock = clock;
    }

    Sealed newSecret() {
        return vault.seal(Secrets.generate("secret_", 32));
    }

    @Handles
    RotateClientSecret.Credentials rotate(RotateClientSecret request, Work work) {
        return work.inTransaction(() -> {
            PublishedSkill skill = skills.require(request.skill());
            skill.replaceSecret(newSecret(), request.overlap(), clock.instant());
            return new RotateClientSecret.Credentials(skill.summary().clientId(), skill.clientSecret());
        });
    }

    @Handles
    IssuedToken issue(IssueClientToken request) {
        String given = vault.open(request.clientSecret());
        SkillRef skill = skills.findByClientId(request.clientId())
                .filter(found -> found.secrets(vault).validAt(clock.instant()).stream()
                        .anyMatch(secret -> Secrets.same(given, secret)))
                .orElseThrow(() -> new Refusal(401, "INVALID_CLIENT", "The client id or the client secret is wrong."))
                .ref();
        var grant = new Grant.ForSkill(skill.partnerId(), skill.skillId(), request.scope(), clock.instant());
        return new IssuedToken(vault.seal(tokens.issue(grant)), grant.lifetime().toSeconds());
    }
}

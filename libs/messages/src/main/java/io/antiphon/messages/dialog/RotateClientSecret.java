package io.antiphon.messages.dialog;

import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import io.antiphon.messaging.Message;
import io.antiphon.secrets.Sealed;
import java.time.Duration;

@Message(owner = "dialog")
public record RotateClientSecret(SkillRef skill, Duration overlap)
        implements SkillCommand<RotateClientSecret.Credentials> {

    public record Credentials(String clientId, Sealed clientSecret) {}
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.Message;
import io.antiphon.messages.Sealed;
import java.time.Duration;

@Message(owner = "dialog", name = "RotateClientSecret")
public record RotateClientSecret(SkillRef skill, Duration overlap)
        implements SkillCommand<RotateClientSecret.Credentials> {

    public record Credentials(String clientId, Sealed clientSecret) {}
}

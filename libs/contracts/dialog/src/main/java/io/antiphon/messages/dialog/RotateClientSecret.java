package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import java.time.Duration;

/** Gives a skill a new client secret. The previous secret stays valid for the overlap. */
@Message(owner = "dialog", name = "RotateClientSecret")
public record RotateClientSecret(SkillRef skill, Duration overlap)
        implements SkillCommand<RotateClientSecret.Credentials> {

    public record Credentials(String clientId, EncryptedText clientSecret) {}
}

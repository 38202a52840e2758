package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import org.jspecify.annotations.Nullable;

/** Whose skill a channel's webhook is addressed to, and how its caller is to be verified. */
@Message(owner = "dialog", name = "FindChannel")
public record FindChannelSettings(String skillId, String channel) implements Query<FindChannelSettings.Found> {

    public record Found(SkillRef skill, @Nullable EncryptedText settings) {}

    @Override
    public String key() {
        return skillId;
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.SkillRef;
import org.jspecify.annotations.Nullable;

/**
 * Returns the partner that owns a skill, and the channel settings that the gateway needs to verify a webhook's caller.
 */
@Message(owner = "dialog", name = "FindChannel")
public record FindChannelSettings(String skillId, String channel) implements Query<FindChannelSettings.Found> {

    public record Found(SkillRef skill, @Nullable EncryptedText settings) {}

    @Override
    public String key() {
        return skillId;
    }
}

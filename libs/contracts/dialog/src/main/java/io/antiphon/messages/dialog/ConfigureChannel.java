package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import org.jspecify.annotations.Nullable;

/**
 * Stores a skill's settings for a channel, as encrypted JSON that the channel has validated. Null turns the channel
 * off.
 */
@Message(owner = "dialog", name = "ConfigureChannel")
public record ConfigureChannel(
        SkillRef skill, String channel, @Nullable EncryptedText settings) implements SkillCommand<Done> {}

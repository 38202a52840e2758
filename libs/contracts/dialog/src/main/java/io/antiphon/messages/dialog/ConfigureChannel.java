package io.antiphon.messages.dialog;

import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.Sealed;
import org.jspecify.annotations.Nullable;

/** Stores a channel's settings for a skill: JSON that the channel has checked. Null turns the channel off. */
@Message(owner = "dialog", name = "ConfigureChannel")
public record ConfigureChannel(
        SkillRef skill, String channel, @Nullable Sealed settings) implements SkillCommand<Done> {}

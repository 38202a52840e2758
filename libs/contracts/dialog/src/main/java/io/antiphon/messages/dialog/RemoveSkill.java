package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;

/** Removes a skill and all its data about its users, and frees its id. */
@Message(owner = "dialog", name = "RemoveSkill")
public record RemoveSkill(SkillRef skill) implements SkillCommand<Done> {}

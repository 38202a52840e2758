package io.antiphon.messages.tasks;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;

/**
 * Updates a skill's tasks in the catalogue while the caller waits. The fact {@code SkillPublished} has the same effect,
 * but later.
 */
@Message(owner = "tasks", name = "RefreshCatalogue")
public record RefreshTaskCatalogue(SkillRef skill) implements SkillCommand<Done> {}

package io.antiphon.messages.tasks;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;

/** Does at once what {@code SkillPublished} will do. */
@Message(owner = "tasks", name = "RefreshCatalogue")
public record RefreshTaskCatalogue(SkillRef skill) implements SkillCommand<Done> {}

package io.antiphon.messages.tasks;

import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;

/** Does at once what {@code SkillPublished} will do. */
@Message(owner = "tasks", name = "RefreshCatalogue")
public record RefreshCatalogue(SkillRef skill) implements SkillCommand<Done> {}

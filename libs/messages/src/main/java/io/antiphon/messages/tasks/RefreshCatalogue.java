package io.antiphon.messages.tasks;

import io.antiphon.messages.SkillCommand;
import io.antiphon.messages.SkillRef;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;

/** Does at once what {@code SkillPublished} will do. */
@Message(owner = "tasks")
public record RefreshCatalogue(SkillRef skill) implements SkillCommand<Done> {}

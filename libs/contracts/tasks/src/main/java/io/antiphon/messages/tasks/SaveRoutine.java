package io.antiphon.messages.tasks;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import tools.jackson.databind.node.ObjectNode;

/**
 * Creates or replaces a routine.
 *
 * @param body the body of the HTTP request, not yet validated
 */
@Message(owner = "tasks", name = "SaveRoutine")
public record SaveRoutine(UserRef user, String id, ObjectNode body) implements UserCommand<ObjectNode> {}

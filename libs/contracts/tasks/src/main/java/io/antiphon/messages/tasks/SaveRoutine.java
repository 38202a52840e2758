package io.antiphon.messages.tasks;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import tools.jackson.databind.node.ObjectNode;

/** The body is the route's. */
@Message(owner = "tasks", name = "SaveRoutine")
public record SaveRoutine(UserRef user, String id, ObjectNode body) implements UserCommand<ObjectNode> {}

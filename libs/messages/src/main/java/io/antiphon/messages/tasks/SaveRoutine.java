package io.antiphon.messages.tasks;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Message;
import tools.jackson.databind.node.ObjectNode;

/** The body is the route's. */
@Message(owner = "tasks")
public record SaveRoutine(UserRef user, String id, ObjectNode body) implements UserCommand<ObjectNode> {}

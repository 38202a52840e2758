package io.antiphon.messages.tasks;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;

/**
 * Erases a user's connections and routines while the caller waits. If this request is lost, the fact {@code UserErased}
 * has the same effect.
 */
@Message(owner = "tasks", name = "EraseConnections")
public record EraseConnectionsAndRoutines(UserRef user, List<String> identities) implements UserCommand<Done> {}

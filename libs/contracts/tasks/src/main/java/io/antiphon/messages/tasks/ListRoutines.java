package io.antiphon.messages.tasks;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Returns a user's routines, in the order of their ids. */
@Message(owner = "tasks", name = "ListRoutines")
public record ListRoutines(UserRef user) implements Query<ListRoutines.Routines> {
    public record Routines(List<ObjectNode> routines) {}

    @Override
    public String key() {
        return user.key();
    }
}

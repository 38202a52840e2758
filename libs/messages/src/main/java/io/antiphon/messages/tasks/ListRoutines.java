package io.antiphon.messages.tasks;

import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Message;
import io.antiphon.messaging.Query;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

@Message(owner = "tasks")
public record ListRoutines(UserRef user) implements Query<ListRoutines.Routines> {
    public record Routines(List<ObjectNode> routines) {}

    @Override
    public String key() {
        return user.key();
    }
}

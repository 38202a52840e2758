package io.antiphon.messages.tasks;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Returns a page of a user's connections, the newest first. With an id, it returns only that connection. */
@Message(owner = "tasks", name = "ListConnections")
public record ListConnections(
        UserRef user, @Nullable String id, @Nullable Long before, int limit) implements Query<ListConnections.Page> {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Page(
            List<ObjectNode> connections, @Nullable String nextToken) {}

    @Override
    public String key() {
        return user.key();
    }
}

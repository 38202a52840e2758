package io.antiphon.dialog.connection;

import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.RequesterSideConnection;
import io.antiphon.messages.dialog.ConnectionStateChanged;
import io.antiphon.messages.dialog.ConnectionStateChanged.State;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskRequest;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** Publishes each change in the state of a connection. task-service keeps the history that partners can read. */
final class ConnectionStatePublisher {

    private ConnectionStatePublisher() {}

    /** The fact is committed with the turn. */
    static void record(
            RequesterSideConnection connection, State newState, @Nullable TaskCompletion completion, TurnState state) {
        TaskRequest request = connection.request();
        if (connection.provider() == null) {
            // Without a provider the input's size was never checked, so the input may be too large to publish.
            request = new TaskRequest(request.task(), request.providerId(), JsonNodeFactory.instance.nullNode());
        }
        state.work()
                .publish(new ConnectionStateChanged(
                        state.user(),
                        connection.id(),
                        connection.origin(),
                        request,
                        newState,
                        state.now().toInstant(),
                        completion));
    }
}

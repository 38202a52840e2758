package io.antiphon.tasks;

import io.antiphon.messages.dialog.ConnectionStateChanged;
import io.antiphon.messages.tasks.ListConnections;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import org.springframework.stereotype.Component;

/** Records each change of a connection's state, and lists a user's connections. */
@Component
class ConnectionHistoryMessageHandler {

    private final ConnectionHistoryRepository history;

    ConnectionHistoryMessageHandler(ConnectionHistoryRepository history) {
        this.history = history;
    }

    @Handles
    void onConnectionStateChanged(ConnectionStateChanged fact, UnitOfWork work) {
        history.append(fact, work);
    }

    @Handles
    ListConnections.Page list(ListConnections request) {
        return history.findPage(request);
    }
}

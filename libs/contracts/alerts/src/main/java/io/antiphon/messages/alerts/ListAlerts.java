package io.antiphon.messages.alerts;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** Returns everything that is stored about a user's alerts, whatever permissions the user has granted. */
@Message(owner = "alerts", name = "ListAlerts")
public record ListAlerts(UserRef user) implements Query<ListAlerts.Alerts> {
    public record Alerts(List<ObjectNode> timers, List<ObjectNode> reminders) {}

    @Override
    public String key() {
        return user.key();
    }
}

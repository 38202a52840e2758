package io.antiphon.messages.alerts;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.util.List;
import tools.jackson.databind.node.ObjectNode;

/** All that is held on a user's alerts, whatever they have granted. */
@Message(owner = "alerts", name = "ListAlerts")
public record ListAlerts(UserRef user) implements Query<ListAlerts.Alerts> {
    public record Alerts(List<ObjectNode> timers, List<ObjectNode> reminders) {}

    @Override
    public String key() {
        return user.key();
    }
}

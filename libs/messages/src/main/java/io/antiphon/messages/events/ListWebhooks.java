package io.antiphon.messages.events;

import io.antiphon.messaging.Message;
import io.antiphon.messaging.Query;
import java.util.List;

@Message(owner = "events")
public record ListWebhooks(String partnerId) implements Query<ListWebhooks.Listed> {

    public record Listed(List<WebhookView> webhooks) {}

    @Override
    public String key() {
        return partnerId;
    }
}

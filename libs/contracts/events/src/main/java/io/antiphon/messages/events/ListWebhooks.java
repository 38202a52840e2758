package io.antiphon.messages.events;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import java.util.List;

/** Returns a partner's webhooks, without their secrets. */
@Message(owner = "events", name = "ListWebhooks")
public record ListWebhooks(String partnerId) implements Query<ListWebhooks.Listed> {

    public record Listed(List<WebhookDetails> webhooks) {}

    @Override
    public String key() {
        return partnerId;
    }
}

package io.antiphon.messages.events;

import io.antiphon.messages.PartnerCommand;
import io.antiphon.messaging.Message;
import io.antiphon.secrets.Sealed;
import org.jspecify.annotations.Nullable;

@Message(owner = "events")
public record SaveWebhook(String partnerId, WebhookView webhook) implements PartnerCommand<SaveWebhook.Saved> {

    /** The secret is there only when the webhook is new. */
    public record Saved(@Nullable Sealed secret) {}
}

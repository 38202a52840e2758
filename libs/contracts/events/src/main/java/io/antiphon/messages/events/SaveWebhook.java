package io.antiphon.messages.events;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;
import org.jspecify.annotations.Nullable;

@Message(owner = "events", name = "SaveWebhook")
public record SaveWebhook(String partnerId, WebhookView webhook) implements PartnerCommand<SaveWebhook.Saved> {

    /** The secret is there only when the webhook is new. */
    public record Saved(@Nullable EncryptedText secret) {}
}

package io.antiphon.messages.events;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;
import org.jspecify.annotations.Nullable;

/** Creates or replaces a webhook. Saving also enables a webhook that was disabled. */
@Message(owner = "events", name = "SaveWebhook")
public record SaveWebhook(String partnerId, WebhookDetails webhook) implements PartnerCommand<SaveWebhook.Saved> {

    /** The secret is returned only if the webhook is new. */
    public record Saved(@Nullable EncryptedText secret) {}
}

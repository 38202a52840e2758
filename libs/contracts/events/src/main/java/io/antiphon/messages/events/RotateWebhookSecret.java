package io.antiphon.messages.events;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;

/** Gives a webhook a new secret, and returns that secret. The previous secret also signs calls for 24 more hours. */
@Message(owner = "events", name = "RotateWebhookSecret")
public record RotateWebhookSecret(String partnerId, String webhookId) implements PartnerCommand<EncryptedText> {}

package io.antiphon.messages.events;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;

@Message(owner = "events", name = "RotateWebhookSecret")
public record RotateWebhookSecret(String partnerId, String webhookId) implements PartnerCommand<EncryptedText> {}

package io.antiphon.messages.events;

import io.antiphon.messages.PartnerCommand;
import io.antiphon.messaging.Message;
import io.antiphon.secrets.Sealed;

@Message(owner = "events")
public record RotateWebhookSecret(String partnerId, String webhookId) implements PartnerCommand<Sealed> {}

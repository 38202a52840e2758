package io.antiphon.messages.events;

import io.antiphon.messages.PartnerCommand;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;

@Message(owner = "events")
public record RemoveWebhook(String partnerId, String webhookId) implements PartnerCommand<Done> {}

package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;

@Message(owner = "events", name = "RemoveWebhook")
public record RemoveWebhook(String partnerId, String webhookId) implements PartnerCommand<Done> {}

package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;

/** Deletes a webhook together with its deliveries. */
@Message(owner = "events", name = "RemoveWebhook")
public record RemoveWebhook(String partnerId, String webhookId) implements PartnerCommand<Done> {}

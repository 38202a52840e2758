package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;

/** Starts the tries of a failed delivery anew. */
@Message(owner = "events", name = "ReplayDelivery")
public record ReplayDelivery(String partnerId, String id) implements PartnerCommand<Done> {}

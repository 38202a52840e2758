package io.antiphon.messages.events;

import io.antiphon.messages.PartnerCommand;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;

/** Starts the tries of a failed delivery anew. */
@Message(owner = "events")
public record ReplayDelivery(String partnerId, String id) implements PartnerCommand<Done> {}

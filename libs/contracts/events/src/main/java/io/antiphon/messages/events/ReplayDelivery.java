package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.PartnerCommand;

/** Queues a failed delivery again, with a new series of attempts. */
@Message(owner = "events", name = "ReplayDelivery")
public record ReplayDelivery(String partnerId, String id) implements PartnerCommand<Done> {}

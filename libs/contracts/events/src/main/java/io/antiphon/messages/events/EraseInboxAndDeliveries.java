package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;

/**
 * Erases a user's inbox and deliveries while the caller waits. If this request is lost, the fact {@code UserErased} has
 * the same effect.
 */
@Message(owner = "events", name = "EraseEvents")
public record EraseInboxAndDeliveries(UserRef user, List<String> identities) implements UserCommand<Done> {}

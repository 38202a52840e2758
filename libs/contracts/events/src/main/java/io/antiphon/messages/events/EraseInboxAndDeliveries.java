package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;

/** Erases a user's inbox and deliveries while the caller waits. {@code UserErased} sees to it if this is lost. */
@Message(owner = "events", name = "EraseEvents")
public record EraseInboxAndDeliveries(UserRef user, List<String> identities) implements UserCommand<Done> {}

package io.antiphon.messages.alerts;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;

/** Erases a user's alerts while the caller waits. {@code UserErased} sees to it if this is lost. */
@Message(owner = "alerts", name = "EraseAlerts")
public record EraseAlerts(UserRef user, List<String> identities) implements UserCommand<Done> {}

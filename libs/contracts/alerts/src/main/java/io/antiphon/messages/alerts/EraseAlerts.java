package io.antiphon.messages.alerts;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.List;

/**
 * Erases a user's alerts while the caller waits. If this request is lost, the fact {@code UserErased} has the same
 * effect.
 */
@Message(owner = "alerts", name = "EraseAlerts")
public record EraseAlerts(UserRef user, List<String> identities) implements UserCommand<Done> {}

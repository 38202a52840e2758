package io.antiphon.messages.alerts;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.Message;

/** Stops or snoozes, and gives those that it did that to. */
@Message(owner = "alerts", name = "HushAlerts")
public record HushAlerts(UserRef user, Hush hush) implements UserCommand<ListAlerts.Alerts> {}

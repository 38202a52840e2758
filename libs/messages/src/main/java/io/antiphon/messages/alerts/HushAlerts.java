package io.antiphon.messages.alerts;

import io.antiphon.alerting.Hush;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Message;

/** Stops or snoozes, and gives those that it did that to. */
@Message(owner = "alerts")
public record HushAlerts(UserRef user, Hush hush) implements UserCommand<ListAlerts.Alerts> {}

package io.antiphon.messages.alerts;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Stops or snoozes a user's ringing alerts, and returns the alerts that it changed. */
@Message(owner = "alerts", name = "HushAlerts")
public record StopOrSnoozeAlerts(UserRef user, StopOrSnooze hush) implements UserCommand<ListAlerts.Alerts> {}

package io.antiphon.messages.alerts;

import io.antiphon.alerting.ReminderEvent;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Message;
import java.util.List;

/** By a call of their skill, or by their user. */
@Message(owner = "alerts")
public record RemindersChanged(UserRef user, List<ReminderEvent> events) implements UserFact {}

package io.antiphon.messages.alerts;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import java.util.List;

/** By a call of their skill, or by their user. */
@Message(owner = "alerts", name = "RemindersChanged")
public record RemindersChanged(UserRef user, List<ReminderEvent> events) implements UserFact {}

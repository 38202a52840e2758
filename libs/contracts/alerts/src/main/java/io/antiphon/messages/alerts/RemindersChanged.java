package io.antiphon.messages.alerts;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import java.util.List;

/** The skill or the user has changed some of the user's reminders. */
@Message(owner = "alerts", name = "RemindersChanged")
public record RemindersChanged(UserRef user, List<ReminderEvent> events) implements UserFact {}

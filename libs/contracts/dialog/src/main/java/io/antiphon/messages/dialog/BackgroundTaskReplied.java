package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;

/** Announces the first reply of a task that started while its user was not in a conversation. */
@Message(owner = "dialog", name = "SaidUnasked")
public record BackgroundTaskReplied(UserRef user, String connectionId, String text) implements UserFact {}

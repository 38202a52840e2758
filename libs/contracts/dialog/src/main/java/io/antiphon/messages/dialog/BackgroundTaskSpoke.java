package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;

/** The first words of a task that began while its user was not talking. */
@Message(owner = "dialog", name = "SaidUnasked")
public record BackgroundTaskSpoke(UserRef user, String connectionId, String text) implements UserFact {}

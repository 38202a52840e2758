package io.antiphon.messages.dialog;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;

@Message(owner = "dialog")
public record EraseUser(UserRef user) implements UserCommand<Done> {}

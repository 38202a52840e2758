package io.antiphon.messages.alerts;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;

@Message(owner = "alerts")
public record RemoveAlert(UserRef user, String id) implements UserCommand<Done> {}

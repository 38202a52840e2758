package io.antiphon.messages.alerts;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;

@Message(owner = "alerts", name = "RemoveAlert")
public record RemoveAlert(UserRef user, String id) implements UserCommand<Done> {}

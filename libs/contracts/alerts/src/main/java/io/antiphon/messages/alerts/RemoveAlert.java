package io.antiphon.messages.alerts;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Deletes one alert on behalf of its user. */
@Message(owner = "alerts", name = "RemoveAlert")
public record RemoveAlert(UserRef user, String id) implements UserCommand<Done> {}

package io.antiphon.messages.events;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;

@Message(owner = "events")
public record RemoveInboxItem(UserRef user, String id) implements UserCommand<Done> {}

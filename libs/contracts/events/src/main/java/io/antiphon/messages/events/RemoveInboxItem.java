package io.antiphon.messages.events;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Deletes one item from a user's inbox. */
@Message(owner = "events", name = "RemoveInboxItem")
public record RemoveInboxItem(UserRef user, String id) implements UserCommand<Done> {}

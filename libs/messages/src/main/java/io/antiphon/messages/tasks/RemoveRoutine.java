package io.antiphon.messages.tasks;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messaging.Done;
import io.antiphon.messaging.Message;

@Message(owner = "tasks")
public record RemoveRoutine(UserRef user, String id) implements UserCommand<Done> {}

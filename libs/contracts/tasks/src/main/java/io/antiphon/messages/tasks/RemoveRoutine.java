package io.antiphon.messages.tasks;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;

@Message(owner = "tasks", name = "RemoveRoutine")
public record RemoveRoutine(UserRef user, String id) implements UserCommand<Done> {}

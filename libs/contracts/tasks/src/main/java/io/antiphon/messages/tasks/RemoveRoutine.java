package io.antiphon.messages.tasks;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Deletes one of a user's routines. */
@Message(owner = "tasks", name = "RemoveRoutine")
public record RemoveRoutine(UserRef user, String id) implements UserCommand<Done> {}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.tasks.TaskRequest;
import java.time.Instant;

/**
 * Starts a task that no skill has asked for, in place of the user's open conversation. One that cannot be started is
 * refused with the status that a requester would get, unless nobody waits for it: then that goes into its history.
 * A timer's waits for the user's yes.
 *
 * @param admittedAt in real time. It is refused with 410 if the user has been erased since
 */
@Message(owner = "dialog", name = "StartTask")
public record StartTask(UserRef user, TaskOrigin way, TaskRequest request, Instant admittedAt)
        implements UserCommand<StartTask.Started> {
    public record Started(String connectionId, TurnResult result) {}
}

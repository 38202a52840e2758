package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.tasks.TaskRequest;
import java.time.Instant;

/**
 * Starts a task that has no requester skill. The task replaces the user's open conversation. A task that a timer starts
 * first asks the user to confirm.
 *
 * <p>If the task cannot start, the command fails with the status that a requester skill would get. If no caller is
 * waiting for the result, the failure is recorded in the connection history instead.
 *
 * @param way what started the task
 * @param admittedAt when the caller was authorized, in real time. If the user was erased after that, the command fails
 *     with 410
 */
@Message(owner = "dialog", name = "StartTask")
public record StartTask(UserRef user, TaskOrigin way, TaskRequest request, Instant admittedAt)
        implements UserCommand<StartTask.Started> {
    public record Started(String connectionId, TurnResult result) {}
}

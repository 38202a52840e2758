package io.antiphon.dialog.connection;

import io.antiphon.messages.dialog.ConnectionStateChanged.State;
import io.antiphon.messages.tasks.TaskCompletion;

/**
 * How a task has ended.
 *
 * @param state what the history of connections shows
 * @param completion what the requester is told
 */
record TaskOutcome(State state, TaskCompletion completion) {

    /** The provider gave no valid completion, so the platform makes one in its place. */
    static TaskOutcome failed(int code, String message) {
        return new TaskOutcome(State.FAILED, TaskCompletion.of(code, message));
    }
}

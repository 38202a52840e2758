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

    /** Creates the outcome for a task whose provider returned no valid completion. */
    static TaskOutcome failed(int code, String message) {
        return new TaskOutcome(State.FAILED, TaskCompletion.of(code, message));
    }
}

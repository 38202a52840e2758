package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskRequest;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Announces that a connection has a new state. The fact is committed with the turn that changed the state.
 *
 * @param user the user, with the skill that the user's turns are addressed to
 * @param way what started the connection
 * @param time when the state changed, by the platform's clock
 * @param completion the result, if the connection has ended
 */
@Message(owner = "dialog", name = "ConnectionMoved")
public record ConnectionStateChanged(
        UserRef user,
        String id,
        TaskOrigin way,
        TaskRequest request,
        State state,
        Instant time,
        @Nullable TaskCompletion completion)
        implements UserFact {
    /** The states of a connection. All except {@code ASKING} and {@code RUNNING} are final. */
    public enum State {
        ASKING,
        RUNNING,
        COMPLETED,
        DECLINED,
        REFUSED,
        FAILED,
        ABANDONED
    }
}

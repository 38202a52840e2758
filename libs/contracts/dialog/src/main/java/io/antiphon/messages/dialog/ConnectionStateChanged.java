package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskRequest;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A connection has come to a new state. The fact commits with the turn that brought it there.
 *
 * @param user of the skill on whose route they talk
 * @param time by the platform's clock
 * @param completion once it has ended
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
    /** All but the first two are ends. */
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

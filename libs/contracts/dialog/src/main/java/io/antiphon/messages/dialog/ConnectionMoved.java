package io.antiphon.messages.dialog;

import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.Message;
import io.antiphon.messages.tasks.Completion;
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
public record ConnectionMoved(
        UserRef user,
        String id,
        Way way,
        TaskRequest request,
        State state,
        Instant time,
        @Nullable Completion completion)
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

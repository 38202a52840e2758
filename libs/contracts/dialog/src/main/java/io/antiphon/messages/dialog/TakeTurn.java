package io.antiphon.messages.dialog;

import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.messages.Message;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.SkillRef;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import java.util.Map;
import java.util.Optional;

/**
 * Runs one turn. Each progressive response is also sent ahead of the answer, as a {@link Speech}.
 *
 * @param turn without its native request
 */
@Message(owner = "dialog", name = "TakeTurn")
public record TakeTurn(SkillRef skill, Turn turn, TurnSession session, TurnOrigin origin)
        implements UserCommand<TurnResult> {

    /** The channel of the turns route. */
    public static final String REST = "rest";

    private static final String LINKED = "IDENTITY_IS_LINKED";

    /** The turn of an identity that is linked must be sent again as its user's, to run in order with their others. */
    public static ServiceException redirectTo(String userId) {
        return new ServiceException(
                409,
                LINKED,
                "The identity is linked to the user '%s', who holds all that was its own.".formatted(userId),
                Map.of("userId", userId));
    }

    /** The turn to send instead, if the refusal is such a redirection. */
    public Optional<TakeTurn> redirectedBy(ServiceException serviceException) {
        return serviceException.code().equals(LINKED)
                        && serviceException.details().get("userId") instanceof String userId
                ? Optional.of(new TakeTurn(skill, turn.withUserId(userId), session, origin))
                : Optional.empty();
    }

    @Override
    public UserRef user() {
        return skill.user(turn.userId());
    }
}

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
 * Runs one turn of a conversation. Each progressive response is also sent before the result, as a progress message of
 * type {@link Speech}.
 *
 * @param turn the turn without its native request, which is encrypted in the origin
 */
@Message(owner = "dialog", name = "TakeTurn")
public record TakeTurn(SkillRef skill, Turn turn, TurnSession session, ChannelTurnData origin)
        implements UserCommand<TurnResult> {

    /** The channel name of the turns route. */
    public static final String REST = "rest";

    private static final String IDENTITY_IS_LINKED = "IDENTITY_IS_LINKED";

    /**
     * Creates the error for a turn of a linked identity. The caller must send the turn again with the user's id, so
     * that it runs in order with the user's other turns.
     */
    public static ServiceException redirectTo(String userId) {
        return new ServiceException(
                409,
                IDENTITY_IS_LINKED,
                "The identity is linked to the user '%s', who now has all of its data.".formatted(userId),
                Map.of("userId", userId));
    }

    /** Returns the turn to send instead, if the error came from {@link #redirectTo}. */
    public Optional<TakeTurn> redirectedBy(ServiceException error) {
        return error.code().equals(IDENTITY_IS_LINKED) && error.details().get("userId") instanceof String userId
                ? Optional.of(new TakeTurn(skill, turn.withUserId(userId), session, origin))
                : Optional.empty();
    }

    @Override
    public UserRef user() {
        return skill.user(turn.userId());
    }
}

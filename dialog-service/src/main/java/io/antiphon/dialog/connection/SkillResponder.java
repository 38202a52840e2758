package io.antiphon.dialog.connection;

import io.antiphon.conversation.Turn;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;

/**
 * Gets the addressed skill's own response to a turn. A connection may need that more than once in a turn, because the
 * requester resumes as soon as its task has ended.
 */
public interface SkillResponder {

    TurnResult respond(Turn turn, TurnSession.Stored session, TurnState state);
}

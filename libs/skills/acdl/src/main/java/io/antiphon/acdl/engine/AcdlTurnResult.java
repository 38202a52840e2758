package io.antiphon.acdl.engine;

import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Reply;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The result of running a turn until it is complete or needs an API's result.
 *
 * @param reply what to say. If {@code call} is not null, this is only the beginning of the reply
 * @param call the API call that must be made before the turn can continue, or null if the turn is complete
 * @param state the conversation's state, to pass to the next call of the engine
 * @param trace the decisions that the engine made, with their reasons
 */
public record AcdlTurnResult(
        Reply reply, @Nullable ConversationsApiRequest call, JsonNode state, List<Decision> trace) {}

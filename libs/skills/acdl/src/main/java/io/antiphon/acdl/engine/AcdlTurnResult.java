package io.antiphon.acdl.engine;

import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Reply;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * How far a turn has come.
 *
 * @param reply what to say. With a call it is only the start of that
 * @param call an API that must answer before the turn can go on
 */
public record AcdlTurnResult(
        Reply reply, @Nullable ConversationsApiRequest call, JsonNode memory, List<Decision> trace) {}

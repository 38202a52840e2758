package io.antiphon.gateway.google;

import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.channel.VerifiedWebhookContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A turn counter that Google sends back with each request. Actions requests have no id, so the counter is what
 * distinguishes a retry from a user who says the same thing twice.
 *
 * @param turn 0 if the request has no counter
 */
public record ActionsTurnCounter(int turn) {

    static final String FIELD = "antiphonTurn";

    public static ActionsTurnCounter readFrom(JsonNode object) {
        return new ActionsTurnCounter(object.path(FIELD).asInt(0));
    }

    /** Returns nothing if the text is not a JSON object. */
    public static Optional<ObjectNode> parseObject(String text) {
        try {
            return JsonMapper.shared().readTree(text) instanceof ObjectNode object
                    ? Optional.of(object)
                    : Optional.empty();
        } catch (JacksonException notJson) {
            return Optional.empty();
        }
    }

    /** A simulated request may leave the counter out. It then has no id, so that it is not treated as a retry. */
    public @Nullable String requestId(VerifiedWebhookContext context) {
        return turn == 0 && context.isSimulation() ? null : String.valueOf(turn);
    }

    public ObjectNode next() {
        return ChannelJsonFields.newObject().put(FIELD, turn + 1);
    }
}

package io.antiphon.gateway.channel.google;

import io.antiphon.gateway.channel.JsonFields;
import io.antiphon.gateway.channel.TurnSender;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Actions gives its requests no id. So we have it carry a count of the turns, which tells a retry from a user who says the same twice.
 *
 * @param turn 0 if the request has none
 */
record ActionsTurnCounter(int turn) {

    static final String FIELD = "antiphonTurn";

    static ActionsTurnCounter readFrom(JsonNode object) {
        return new ActionsTurnCounter(object.path(FIELD).asInt(0));
    }

    /** Empty if the text is no JSON object. */
    static Optional<ObjectNode> parseObject(String text) {
        try {
            return JsonMapper.shared().readTree(text) instanceof ObjectNode object
                    ? Optional.of(object)
                    : Optional.empty();
        } catch (JacksonException notOurs) {
            return Optional.empty();
        }
    }

    /** A simulation need not carry the count on, and its turns must run all the same. */
    @Nullable
    String requestId(TurnSender turnSender) {
        return turn == 0 && turnSender.isSimulation() ? null : String.valueOf(turn);
    }

    ObjectNode next() {
        return JsonFields.newObject().put(FIELD, turn + 1);
    }
}

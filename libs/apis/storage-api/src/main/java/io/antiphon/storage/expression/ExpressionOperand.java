package io.antiphon.storage.expression;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Something in an expression that has a value for a given item. */
@FunctionalInterface
public interface ExpressionOperand {

    /** Gives null if the item lacks the attribute. */
    @Nullable
    JsonNode valueIn(ObjectNode item);

    /** A value that came with the request. */
    record Literal(JsonNode value) implements ExpressionOperand {
        @Override
        public JsonNode valueIn(ObjectNode item) {
            return value;
        }
    }
}

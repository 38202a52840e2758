package io.antiphon.storage.expression;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A part of an expression that has a value for a given item: a path, a literal or a function call. */
@FunctionalInterface
public interface ExpressionOperand {

    /** Returns the value, or null if the item lacks the attribute. */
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

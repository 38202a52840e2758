package io.antiphon.storage.expression;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.AttributeValues;
import io.antiphon.storage.value.DynamoDbNumbers;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The functions and the arithmetic that compute a value in a DynamoDB expression. */
final class ExpressionFunctions {

    private ExpressionFunctions() {}

    static ExpressionOperand call(String name, List<ExpressionOperand> arguments) {
        ExpressionOperand first = arguments.getFirst();
        ExpressionOperand last = arguments.getLast();
        return switch (name + "/" + arguments.size()) {
            case "size/1" -> item -> size(first.valueIn(item));
            case "if_not_exists/2" -> item -> first.valueIn(item) == null ? last.valueIn(item) : first.valueIn(item);
            case "list_append/2" -> item -> concatenation(typed("L", first, item), typed("L", last, item));
            default -> throw unknown(name, arguments.size());
        };
    }

    static AwsException unknown(String name, int arguments) {
        return AwsException.invalid("The function %s with %d arguments does not exist, or cannot be used in this place."
                .formatted(name, arguments));
    }

    static ExpressionOperand sum(ExpressionOperand left, boolean subtract, ExpressionOperand right) {
        return item -> {
            BigDecimal amount = DynamoDbNumbers.of(typed("N", right, item));
            return DynamoDbNumbers.value(
                    DynamoDbNumbers.of(typed("N", left, item)).add(subtract ? amount.negate() : amount));
        };
    }

    static JsonNode concatenation(JsonNode first, JsonNode second) {
        ObjectNode list = AttributeValues.object();
        list.putArray("L").addAll((ArrayNode) AttributeValues.content(first)).addAll((ArrayNode)
                AttributeValues.content(second));
        return list;
    }

    static JsonNode required(ExpressionOperand operand, ObjectNode item) {
        JsonNode value = operand.valueIn(item);
        if (value == null) {
            throw AwsException.invalid(
                    "The provided expression refers to an attribute that does not exist in the item. Give it a default with if_not_exists.");
        }
        return value;
    }

    static AwsException wrongType(JsonNode value) {
        return AwsException.invalid("An operand in the update expression has an incorrect data type: %s."
                .formatted(AttributeValues.type(value)));
    }

    private static JsonNode typed(String type, ExpressionOperand operand, ObjectNode item) {
        JsonNode value = required(operand, item);
        if (!value.has(type)) {
            throw wrongType(value);
        }
        return value;
    }

    private static @Nullable JsonNode size(@Nullable JsonNode value) {
        if (value == null) {
            return null;
        }
        JsonNode content = AttributeValues.content(value);
        return switch (AttributeValues.type(value)) {
            case "N", "BOOL", "NULL" -> null;
            case "S" ->
                DynamoDbNumbers.value(BigDecimal.valueOf(content.asString().length()));
            case "B" -> DynamoDbNumbers.value(BigDecimal.valueOf(AttributeValues.bytes(value).length));
            default -> DynamoDbNumbers.value(BigDecimal.valueOf(content.size()));
        };
    }
}

package io.antiphon.storage.expression;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.AttributeValues;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads the parameters that DynamoDB had before expressions. DynamoDBMapper and old skills still send them. */
final class LegacyParameterReader {

    private static final int MAX_UPDATES = 1000;

    private LegacyParameterReader() {}

    /** Reads Expected, KeyConditions, QueryFilter or ScanFilter. */
    static ItemCondition condition(JsonNode request, String parameter) {
        List<ItemCondition> parts = request.path(parameter)
                .propertyStream()
                .map(field -> comparison(AttributePath.of(field.getKey()), field.getValue()))
                .toList();
        boolean any = !parameter.equals("KeyConditions")
                && request.path("ConditionalOperator").asString("").equals("OR");
        return any && !parts.isEmpty() ? new ItemCondition.Any(parts) : new ItemCondition.All(parts);
    }

    static ItemProjection projection(JsonNode request) {
        return new ItemProjection(request.path("AttributesToGet")
                .valueStream()
                .map(name -> AttributePath.of(name.asString("")))
                .toList());
    }

    static ItemUpdate update(JsonNode request) {
        JsonNode updates = request.path("AttributeUpdates");
        if (updates.size() > MAX_UPDATES) {
            throw AwsException.invalid("AttributeUpdates may change at most %d attributes.".formatted(MAX_UPDATES));
        }
        return new ItemUpdate(updates.propertyStream()
                .map(field -> action(AttributePath.of(field.getKey()), field.getValue()))
                .toList());
    }

    private static ItemUpdate.Action action(AttributePath path, JsonNode update) {
        JsonNode value = update.path("Value");
        return switch (update.hasNonNull("Action") ? update.path("Action").asString("") : "PUT") {
            case "PUT" -> ItemUpdate.Action.set(path, literal(value));
            case "ADD" -> ItemUpdate.Action.add(path, AttributeValues.normalize(value));
            case "DELETE" ->
                update.hasNonNull("Value")
                        ? ItemUpdate.Action.delete(path, AttributeValues.normalize(value))
                        : ItemUpdate.Action.remove(path);
            default -> throw AwsException.invalid("An action in AttributeUpdates must be PUT, ADD or DELETE.");
        };
    }

    private static ItemCondition comparison(AttributePath path, JsonNode test) {
        List<ExpressionOperand> values = test.hasNonNull("Value")
                ? List.of(literal(test.path("Value")))
                : test.path("AttributeValueList")
                        .valueStream()
                        .map(LegacyParameterReader::literal)
                        .toList();
        if (!test.hasNonNull("ComparisonOperator")) {
            return new ItemCondition.Comparison(
                    path,
                    test.path("Exists").asBoolean(true) ? ComparisonOperator.EQ : ComparisonOperator.NULL,
                    values);
        }
        String name = test.path("ComparisonOperator").asString("");
        ComparisonOperator operator = Stream.of(ComparisonOperator.values())
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> AwsException.invalid("There is no ComparisonOperator '%s'.".formatted(name)));
        return new ItemCondition.Comparison(path, operator, values);
    }

    private static ExpressionOperand literal(JsonNode value) {
        return new ExpressionOperand.Literal(AttributeValues.normalize(value));
    }
}

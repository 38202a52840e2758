package io.antiphon.storage.expression;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.Values;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads the parameters that DynamoDB had before expressions. DynamoDBMapper and old skills still send them. */
final class LegacyParameters {

    private static final int MAX_UPDATES = 1000;

    private LegacyParameters() {}

    /** Reads Expected, KeyConditions, QueryFilter or ScanFilter. */
    static Condition condition(JsonNode request, String parameter) {
        List<Condition> parts = request.path(parameter)
                .propertyStream()
                .map(field -> comparison(AttributePath.of(field.getKey()), field.getValue()))
                .toList();
        boolean any = !parameter.equals("KeyConditions")
                && request.path("ConditionalOperator").asString("").equals("OR");
        return any && !parts.isEmpty() ? new Condition.Any(parts) : new Condition.All(parts);
    }

    static Projection projection(JsonNode request) {
        return new Projection(request.path("AttributesToGet")
                .valueStream()
                .map(name -> AttributePath.of(name.asString("")))
                .toList());
    }

    static Update update(JsonNode request) {
        JsonNode updates = request.path("AttributeUpdates");
        if (updates.size() > MAX_UPDATES) {
            throw AwsException.invalid("AttributeUpdates may change at most %d attributes.".formatted(MAX_UPDATES));
        }
        return new Update(updates.propertyStream()
                .map(field -> action(AttributePath.of(field.getKey()), field.getValue()))
                .toList());
    }

    private static Update.Action action(AttributePath path, JsonNode update) {
        JsonNode value = update.path("Value");
        return switch (update.hasNonNull("Action") ? update.path("Action").asString("") : "PUT") {
            case "PUT" -> Update.Action.set(path, literal(value));
            case "ADD" -> Update.Action.add(path, Values.checked(value));
            case "DELETE" ->
                update.hasNonNull("Value")
                        ? Update.Action.delete(path, Values.checked(value))
                        : Update.Action.remove(path);
            default -> throw AwsException.invalid("An action in AttributeUpdates must be PUT, ADD or DELETE.");
        };
    }

    private static Condition comparison(AttributePath path, JsonNode test) {
        List<Operand> values = test.hasNonNull("Value")
                ? List.of(literal(test.path("Value")))
                : test.path("AttributeValueList")
                        .valueStream()
                        .map(LegacyParameters::literal)
                        .toList();
        if (!test.hasNonNull("ComparisonOperator")) {
            return new Condition.Comparison(
                    path, test.path("Exists").asBoolean(true) ? Operator.EQ : Operator.NULL, values);
        }
        String name = test.path("ComparisonOperator").asString("");
        Operator operator = Stream.of(Operator.values())
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> AwsException.invalid("There is no ComparisonOperator '%s'.".formatted(name)));
        return new Condition.Comparison(path, operator, values);
    }

    private static Operand literal(JsonNode value) {
        return new Operand.Literal(Values.checked(value));
    }
}

package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.expression.AttributePath;
import io.antiphon.storage.expression.DynamoDbExpressionReader;
import io.antiphon.storage.expression.ItemCondition;
import io.antiphon.storage.expression.ItemProjection;
import io.antiphon.storage.expression.ItemUpdate;
import io.antiphon.storage.value.AttributeValues;
import io.antiphon.storage.value.ItemSizeLimit;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Implements DynamoDB's GetItem, PutItem, UpdateItem and DeleteItem. */
record ItemOperations(ItemStore store, TableKeyResolver tables, ItemSizeLimit limit) {

    ObjectNode get(String name, JsonNode request) {
        ItemProjection projection = new DynamoDbExpressionReader(request).projection();
        ObjectNode answer = AttributeValues.object();
        find(name, request.path("Key")).ifPresent(item -> answer.set("Item", projection.apply(item)));
        return answer;
    }

    Optional<ObjectNode> find(String name, JsonNode givenKey) {
        ObjectNode key = AttributeValues.normalizeItem(givenKey);
        return store.get(tables.forKey(name, key), key);
    }

    ObjectNode put(String name, JsonNode request) {
        ObjectNode item = AttributeValues.normalizeItem(request.path("Item"));
        if (item.isEmpty()) {
            throw AwsException.invalid("An item needs at least its key attributes.");
        }
        DynamoDbTable table = tables.find(name);
        table.checkKeyOf(item);
        ObjectNode old = checkCondition(table, item, request);
        save(table, item);
        return oldValues(request, old);
    }

    ObjectNode update(String name, JsonNode request) {
        ObjectNode key = AttributeValues.normalizeItem(request.path("Key"));
        ItemUpdate update = new DynamoDbExpressionReader(request).update();
        for (AttributePath path : update.paths()) {
            if (key.has(path.attribute())) {
                throw AwsException.invalid("The attribute '%s' cannot be updated, because it is part of the key."
                        .formatted(path.attribute()));
            }
        }
        DynamoDbTable table = tables.forKey(name, key);
        ObjectNode old = checkCondition(table, key, request);
        ObjectNode item = AttributeValues.normalizeItem(update.apply(old.isEmpty() ? key : old, limit));
        save(table, item);
        var updated = new ItemProjection(update.paths());
        return switch (returnValues(request)) {
            case "ALL_NEW" -> attributes(item);
            case "UPDATED_NEW" -> attributes(update.paths().isEmpty() ? AttributeValues.object() : updated.apply(item));
            case "UPDATED_OLD" -> attributes(update.paths().isEmpty() ? AttributeValues.object() : updated.apply(old));
            default -> oldValues(request, old);
        };
    }

    ObjectNode delete(String name, JsonNode request) {
        ObjectNode key = AttributeValues.normalizeItem(request.path("Key"));
        DynamoDbTable table = tables.forKey(name, key);
        ObjectNode old = checkCondition(table, key, request);
        store.delete(table, key);
        return oldValues(request, old);
    }

    private void save(DynamoDbTable table, ObjectNode item) {
        limit.check(AttributeValues.sizeOfItem(item));
        if (store.table(table.name()).isEmpty()) {
            store.save(table);
        }
        store.put(table, item);
    }

    /**
     * Checks the request's condition, and returns the stored item. The result is an empty object if there is no item.
     */
    private ObjectNode checkCondition(DynamoDbTable table, ObjectNode key, JsonNode request) {
        ItemCondition condition = new DynamoDbExpressionReader(request).condition("ConditionExpression", "Expected");
        ObjectNode old = store.get(table, key).orElseGet(AttributeValues::object);
        if (!condition.holdsFor(old)) {
            throw new AwsException(400, "ConditionalCheckFailedException", "The conditional request failed");
        }
        return old;
    }

    private static ObjectNode oldValues(JsonNode request, ObjectNode old) {
        return switch (returnValues(request)) {
            case "NONE" -> AttributeValues.object();
            case "ALL_OLD" -> attributes(old);
            default ->
                throw AwsException.invalid(
                        "ReturnValues must be NONE or ALL_OLD. UpdateItem also takes ALL_NEW, UPDATED_OLD and UPDATED_NEW.");
        };
    }

    private static String returnValues(JsonNode request) {
        return request.hasNonNull("ReturnValues") ? request.path("ReturnValues").asString("") : "NONE";
    }

    private static ObjectNode attributes(ObjectNode item) {
        return item.isEmpty() ? AttributeValues.object() : AttributeValues.of("Attributes", item);
    }
}

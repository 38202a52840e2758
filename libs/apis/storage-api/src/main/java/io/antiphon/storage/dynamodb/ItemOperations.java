package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.expression.AttributePath;
import io.antiphon.storage.expression.Condition;
import io.antiphon.storage.expression.Expressions;
import io.antiphon.storage.expression.Projection;
import io.antiphon.storage.expression.Update;
import io.antiphon.storage.value.ItemLimit;
import io.antiphon.storage.value.Values;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The operations on one item. */
record ItemOperations(ItemStore store, TableKeys tables, ItemLimit limit) {

    ObjectNode get(String name, JsonNode request) {
        Projection projection = new Expressions(request).projection();
        ObjectNode answer = Values.object();
        find(name, request.path("Key")).ifPresent(item -> answer.set("Item", projection.apply(item)));
        return answer;
    }

    Optional<ObjectNode> find(String name, JsonNode givenKey) {
        ObjectNode key = Values.checkedItem(givenKey);
        return store.get(tables.forKey(name, key), key);
    }

    ObjectNode put(String name, JsonNode request) {
        ObjectNode item = Values.checkedItem(request.path("Item"));
        if (item.isEmpty()) {
            throw AwsException.invalid("An item needs at least its key attributes.");
        }
        Table table = tables.find(name);
        table.checkKeyOf(item);
        ObjectNode old = checkCondition(table, item, request);
        save(table, item);
        return oldValues(request, old);
    }

    ObjectNode update(String name, JsonNode request) {
        ObjectNode key = Values.checkedItem(request.path("Key"));
        Update update = new Expressions(request).update();
        for (AttributePath path : update.paths()) {
            if (key.has(path.attribute())) {
                throw AwsException.invalid("The attribute '%s' cannot be updated, because it is part of the key."
                        .formatted(path.attribute()));
            }
        }
        Table table = tables.forKey(name, key);
        ObjectNode old = checkCondition(table, key, request);
        ObjectNode item = Values.checkedItem(update.apply(old.isEmpty() ? key : old, limit));
        save(table, item);
        var updated = new Projection(update.paths());
        return switch (returnValues(request)) {
            case "ALL_NEW" -> attributes(item);
            case "UPDATED_NEW" -> attributes(update.paths().isEmpty() ? Values.object() : updated.apply(item));
            case "UPDATED_OLD" -> attributes(update.paths().isEmpty() ? Values.object() : updated.apply(old));
            default -> oldValues(request, old);
        };
    }

    ObjectNode delete(String name, JsonNode request) {
        ObjectNode key = Values.checkedItem(request.path("Key"));
        Table table = tables.forKey(name, key);
        ObjectNode old = checkCondition(table, key, request);
        store.delete(table, key);
        return oldValues(request, old);
    }

    private void save(Table table, ObjectNode item) {
        limit.check(Values.sizeOfItem(item));
        if (store.table(table.name()).isEmpty()) {
            store.save(table);
        }
        store.put(table, item);
    }

    /** Gives the stored item, which is empty if there is none. */
    private ObjectNode checkCondition(Table table, ObjectNode key, JsonNode request) {
        Condition condition = new Expressions(request).condition("ConditionExpression", "Expected");
        ObjectNode old = store.get(table, key).orElseGet(Values::object);
        if (!condition.holdsFor(old)) {
            throw new AwsException(400, "ConditionalCheckFailedException", "The conditional request failed");
        }
        return old;
    }

    private static ObjectNode oldValues(JsonNode request, ObjectNode old) {
        return switch (returnValues(request)) {
            case "NONE" -> Values.object();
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
        return item.isEmpty() ? Values.object() : Values.of("Attributes", item);
    }
}

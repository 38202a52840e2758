package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.AttributeValues;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Implements DynamoDB's CreateTable, DescribeTable, DeleteTable and ListTables. */
record TableOperations(ItemStore store, TableKeyResolver tables) {

    private static final int MAX_LISTED = 100;
    private static final int MAX_DECLARATION = 32 * 1024;

    ObjectNode create(String name, ObjectNode request) {
        ObjectNode declaration = request.deepCopy()
                .retain("KeySchema", "AttributeDefinitions", "GlobalSecondaryIndexes", "LocalSecondaryIndexes");
        if (declaration.toString().length() > MAX_DECLARATION) {
            throw AwsException.invalid(
                    "A table's keys and indexes may take %d characters of JSON.".formatted(MAX_DECLARATION));
        }
        return AttributeValues.of("TableDescription", description(tables.declare(name, declaration)));
    }

    ObjectNode describe(String name) {
        return AttributeValues.of("Table", description(tables.find(name)));
    }

    ObjectNode delete(String name) {
        DynamoDbTable table = tables.find(name);
        store.drop(table);
        return AttributeValues.of("TableDescription", description(table).put("TableStatus", "DELETING"));
    }

    ObjectNode list(JsonNode request) {
        String start = request.path("ExclusiveStartTableName").asString("");
        int limit = Math.clamp(request.path("Limit").asInt(MAX_LISTED), 1, MAX_LISTED);
        List<String> names = Stream.concat(store.tableNames().stream(), Stream.of(DynamoDbTable.HOSTED))
                .filter(name -> name.compareTo(start) > 0)
                .distinct()
                .sorted()
                .toList();
        ObjectNode answer = AttributeValues.object();
        names.stream().limit(limit).forEach(answer.putArray("TableNames")::add);
        return names.size() > limit ? answer.put("LastEvaluatedTableName", names.get(limit - 1)) : answer;
    }

    private ObjectNode description(DynamoDbTable table) {
        ObjectNode description =
                AttributeValues.object().put("TableName", table.name()).put("TableStatus", "ACTIVE");
        description
                .putObject("ProvisionedThroughput")
                .put("ReadCapacityUnits", 0)
                .put("WriteCapacityUnits", 0);
        ArrayNode schema = description.putArray("KeySchema");
        for (String attribute : table.key().names()) {
            String role = schema.isEmpty() ? "HASH" : "RANGE";
            schema.addObject().put("AttributeName", attribute).put("KeyType", role);
        }
        if (table.declaration() != null) {
            description.setAll(table.declaration().deepCopy());
        }
        for (JsonNode index : description.path("GlobalSecondaryIndexes")) {
            if (index instanceof ObjectNode fields) {
                fields.put("IndexStatus", "ACTIVE");
            }
        }
        return description.put("ItemCount", store.count(table));
    }
}

package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsRequest;
import io.antiphon.storage.value.ItemSizeLimit;
import io.antiphon.storage.value.PlainJsonConverter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Calls DynamoDB on one table. Items are given and returned as plain JSON, which may have single quotes and bare names. */
final class DynamoDbTestClient {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    private final DynamoDbApi dynamoDb = new DynamoDbApi(new InMemoryItemStore(), new ItemSizeLimit(1000));

    static JsonNode json(String text) {
        return JSON.readTree(text);
    }

    static String typed(String plain) {
        return PlainJsonConverter.toValue(json(plain)).get("M").toString();
    }

    JsonNode call(String operation, String fields) {
        byte[] body = JSON.writeValueAsBytes(((ObjectNode) json("{" + fields + "}")).put("TableName", "games"));
        var request = new AwsRequest(
                "POST",
                "dynamodb.us-east-1.amazonaws.com",
                "/",
                Map.of("x-amz-target", "DynamoDB_20120810." + operation),
                body);
        return JSON.readTree(dynamoDb.handle(request).body());
    }

    void put(String... items) {
        Stream.of(items).forEach(item -> call("PutItem", "Item: " + typed(item)));
    }

    JsonNode get(String key) {
        return PlainJsonConverter.fromItem(call("GetItem", "Key: " + typed(key)).path("Item"));
    }

    /** One attribute of each item, read through pages of one item. */
    List<String> all(String attribute, String operation, String fields) {
        var found = new ArrayList<String>();
        JsonNode start = json("{}");
        while (!start.isMissingNode()) {
            JsonNode page =
                    call(operation, "Limit: 1, ExclusiveStartKey: " + start + (fields.isEmpty() ? "" : ", " + fields));
            page.get("Items")
                    .forEach(item -> found.add(
                            PlainJsonConverter.fromItem(item).get(attribute).asString()));
            start = page.path("LastEvaluatedKey");
        }
        return found;
    }
}

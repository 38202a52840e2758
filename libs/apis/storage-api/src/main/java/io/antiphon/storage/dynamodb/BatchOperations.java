package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.expression.DynamoDbExpressionReader;
import io.antiphon.storage.expression.ItemProjection;
import io.antiphon.storage.value.AttributeValues;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Implements DynamoDB's BatchGetItem and BatchWriteItem. */
record BatchOperations(ItemOperations items) {

    private static final int MAX_KEYS = 100;
    private static final int MAX_WRITES = 25;
    private static final long MAX_ANSWER_BYTES = 4 << 20;

    ObjectNode get(JsonNode request) {
        JsonNode tables = request.path("RequestItems");
        checkCount(
                "BatchGetItem",
                tables.valueStream().mapToInt(each -> each.path("Keys").size()).sum(),
                MAX_KEYS);
        ObjectNode answer = AttributeValues.object();
        ObjectNode responses = answer.putObject("Responses");
        ObjectNode unprocessed = answer.putObject("UnprocessedKeys");
        long bytes = 0;
        for (Map.Entry<String, JsonNode> table : tables.properties()) {
            ItemProjection projection = new DynamoDbExpressionReader(table.getValue()).projection();
            ArrayNode found = responses.putArray(table.getKey());
            ArrayNode left = answer.arrayNode();
            for (JsonNode key : table.getValue().path("Keys")) {
                if (bytes >= MAX_ANSWER_BYTES) {
                    left.add(key);
                    continue;
                }
                Optional<ObjectNode> item = items.find(table.getKey(), key).map(projection::apply);
                item.ifPresent(found::add);
                bytes += item.map(AttributeValues::sizeOfItem).orElse(0L);
            }
            if (!left.isEmpty()) {
                unprocessed
                        .putObject(table.getKey())
                        .setAll((ObjectNode) table.getValue())
                        .set("Keys", left);
            }
        }
        return answer;
    }

    ObjectNode write(JsonNode request) {
        JsonNode tables = request.path("RequestItems");
        checkCount(
                "BatchWriteItem", tables.valueStream().mapToInt(JsonNode::size).sum(), MAX_WRITES);
        tables.forEachEntry((table, writes) -> writes.forEach(write -> {
            if (write.hasNonNull("PutRequest") == write.hasNonNull("DeleteRequest")) {
                throw AwsException.invalid("Each write in a batch must have either a PutRequest or a DeleteRequest.");
            } else if (write.hasNonNull("PutRequest")) {
                items.put(table, write.path("PutRequest"));
            } else {
                items.delete(table, write.path("DeleteRequest"));
            }
        }));
        return AttributeValues.of("UnprocessedItems", AttributeValues.object());
    }

    private static void checkCount(String operation, int count, int most) {
        if (count < 1 || count > most) {
            throw AwsException.invalid(
                    "%s takes 1 to %d items in RequestItems, and got %d.".formatted(operation, most, count));
        }
    }
}

package io.antiphon.storage.dynamodb;

import static java.util.Objects.requireNonNull;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.expression.DynamoDbExpressionReader;
import io.antiphon.storage.value.AttributeValues;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Implements DynamoDB's Query and Scan. */
record QueryAndScanOperations(ItemStore store, TableKeyResolver tables) {

    ObjectNode query(String name, JsonNode request) {
        var condition = KeyCondition.of(
                new DynamoDbExpressionReader(request).condition("KeyConditionExpression", "KeyConditions"));
        var page = new ResultPageBuilder(request, "QueryFilter");
        boolean descending =
                !request.path("ScanIndexForward").asBoolean(true) && request.hasNonNull("ScanIndexForward");
        if (request.hasNonNull("IndexName")) {
            DynamoDbTable table = tables.find(name);
            SecondaryIndex index =
                    SecondaryIndex.forQuery(table, request.path("IndexName").asString(""), condition);
            Stream<ObjectNode> items =
                    ItemCursor.stream(store, table, KeyRange.ALL).filter(condition::holdsFor);
            return page.build(index.sort(items, start(request), descending), index::keyOf);
        }
        DynamoDbTable table = tables.forQuery(name, condition);
        KeyRange range = condition.range(requireNonNull(table.key().partition()), descending);
        return page.build(resume(table, range, request).filter(condition::holdsFor), table.key()::keyOf);
    }

    ObjectNode scan(String name, JsonNode request) {
        DynamoDbTable table = tables.find(name);
        int segments = request.hasNonNull("TotalSegments")
                ? request.path("TotalSegments").asInt(0)
                : 1;
        int segment = request.path("Segment").asInt(0);
        if (segment < 0 || segment >= segments) {
            throw AwsException.invalid("Segment must be at least 0 and less than TotalSegments.");
        }
        List<String> indexed = table.declaredIndex(request.path("IndexName").asString(""))
                .map(TableKey::names)
                .orElse(List.of());
        Stream<ObjectNode> items = resume(table, KeyRange.ALL, request)
                .filter(item -> indexed.stream().allMatch(item::has))
                .filter(item -> segments == 1
                        || Math.floorMod(Arrays.hashCode(table.key().position(item)), segments) == segment);
        return new ResultPageBuilder(request, "ScanFilter").build(items, table.key()::keyOf);
    }

    private Stream<ObjectNode> resume(DynamoDbTable table, KeyRange range, JsonNode request) {
        ObjectNode start = start(request);
        return ItemCursor.stream(
                store, table, start == null ? range : range.after(table.key().position(start)));
    }

    private static @Nullable ObjectNode start(JsonNode request) {
        JsonNode start = request.path("ExclusiveStartKey");
        return start.isEmpty() ? null : AttributeValues.normalizeItem(start);
    }
}

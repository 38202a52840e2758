package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.expression.DynamoDbExpressionReader;
import io.antiphon.storage.expression.ItemCondition;
import io.antiphon.storage.expression.ItemProjection;
import io.antiphon.storage.value.AttributeValues;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds one page of the response to a query or a scan. */
final class ResultPageBuilder {

    static final long MAX_BYTES = 1 << 20;

    private final ItemCondition filter;
    private final ItemProjection projection;
    private final int limit;
    private final boolean onlyCount;

    ResultPageBuilder(JsonNode request, String legacyFilter) {
        var expressions = new DynamoDbExpressionReader(request);
        this.filter = expressions.condition("FilterExpression", legacyFilter);
        this.projection = expressions.projection();
        this.limit = request.hasNonNull("Limit") ? request.path("Limit").asInt(0) : Integer.MAX_VALUE;
        this.onlyCount = request.path("Select").asString("").equals("COUNT");
        if (limit < 1) {
            throw AwsException.invalid("Limit must be a number of at least 1.");
        }
    }

    /** As in DynamoDB, the limits count the items that are read, and the filter is applied after them. */
    ObjectNode build(Stream<ObjectNode> source, UnaryOperator<ObjectNode> keyOf) {
        ObjectNode answer = AttributeValues.object();
        ArrayNode found = answer.arrayNode();
        int scanned = 0;
        long bytes = 0;
        for (Iterator<ObjectNode> items = source.iterator(); items.hasNext(); ) {
            ObjectNode item = items.next();
            scanned++;
            bytes += AttributeValues.sizeOfItem(item);
            if (filter.holdsFor(item)) {
                found.add(projection.apply(item));
            }
            if (scanned == limit || bytes >= MAX_BYTES) {
                answer.set("LastEvaluatedKey", keyOf.apply(item));
                break;
            }
        }
        if (!onlyCount) {
            answer.set("Items", found);
        }
        return answer.put("Count", found.size()).put("ScannedCount", scanned);
    }
}

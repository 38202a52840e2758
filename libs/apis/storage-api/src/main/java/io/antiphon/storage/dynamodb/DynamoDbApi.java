package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.AwsRequest;
import io.antiphon.storage.AwsResponse;
import io.antiphon.storage.value.ItemSizeLimit;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * Handles requests in DynamoDB's JSON protocol with an {@link ItemStore}. After an {@link AwsException}, the caller
 * must roll back the store.
 */
public final class DynamoDbApi {

    private final ItemOperations items;
    private final BatchOperations batches;
    private final QueryAndScanOperations searches;
    private final TableOperations tables;

    public DynamoDbApi(ItemStore store, ItemSizeLimit limit) {
        var keys = new TableKeyResolver(store);
        this.items = new ItemOperations(store, keys, limit);
        this.batches = new BatchOperations(items);
        this.searches = new QueryAndScanOperations(store, keys);
        this.tables = new TableOperations(store, keys);
    }

    public AwsResponse handle(AwsRequest call) {
        if (call.operation().isEmpty() || !call.method().equals("POST")) {
            throw AwsException.invalid("A request to DynamoDB must be a POST with the header X-Amz-Target.");
        }
        ObjectNode request = parse(call.body());
        String table = request.path("TableName").asString("");
        return AwsResponse.json(
                200,
                switch (call.operation()) {
                    case "GetItem" -> items.get(table, request);
                    case "PutItem" -> items.put(table, request);
                    case "UpdateItem" -> items.update(table, request);
                    case "DeleteItem" -> items.delete(table, request);
                    case "Query" -> searches.query(table, request);
                    case "Scan" -> searches.scan(table, request);
                    case "BatchGetItem" -> batches.get(request);
                    case "BatchWriteItem" -> batches.write(request);
                    case "CreateTable" -> tables.create(table, request);
                    case "DescribeTable" -> tables.describe(table);
                    case "DeleteTable" -> tables.delete(table);
                    case "ListTables" -> tables.list(request);
                    default -> throw AwsException.unsupported("The DynamoDB operation " + call.operation());
                });
    }

    private static ObjectNode parse(byte[] body) {
        try {
            if (JsonMapper.shared().readTree(body) instanceof ObjectNode request) {
                return request;
            }
            throw new AwsException(400, "SerializationException", "The body must be a JSON object.");
        } catch (JacksonException e) {
            throw new AwsException(
                    400, "SerializationException", "The body is not valid JSON: " + e.getOriginalMessage());
        }
    }
}

package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.AttributeValues;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The name, the key and the declaration of a table.
 *
 * @param declaration the parameters of CreateTable, or null if the key was inferred from requests
 */
public record DynamoDbTable(
        String name, TableKey key, @Nullable ObjectNode declaration) {

    /** The table that the hosts give a skill in DYNAMODB_PERSISTENCE_TABLE_NAME. */
    public static final String HOSTED = "antiphon-user-data";

    static DynamoDbTable unused(String name) {
        return new DynamoDbTable(name, name.equals(HOSTED) ? new TableKey("id", null, true) : TableKey.UNKNOWN, null);
    }

    boolean hasFixedKey() {
        return declaration != null || name.equals(HOSTED);
    }

    Optional<TableKey> declaredIndex(String index) {
        return Stream.of("GlobalSecondaryIndexes", "LocalSecondaryIndexes")
                .flatMap(kind -> declared(kind).valueStream())
                .filter(each -> each.path("IndexName").asString("").equals(index))
                .findFirst()
                .map(each -> TableKey.fromSchema(each.path("KeySchema")));
    }

    /** Rejects a key or an item whose key attributes are missing or invalid. */
    void checkKeyOf(ObjectNode item) {
        if (!key.certain()) {
            return;
        }
        for (String attribute : key.names()) {
            JsonNode value = item.get(attribute);
            if (value == null) {
                throw AwsException.invalid("The item lacks the attribute '%s', which is in the key of the table %s."
                        .formatted(attribute, name));
            }
            int most = attribute.equals(key.partition()) ? TableKey.MAX_PARTITION_BYTES : TableKey.MAX_SORT_BYTES;
            if (!TableKey.isValidKeyValue(value, most)) {
                throw AwsException.invalid(
                        "The key attribute '%s' must be a string, a number or binary data of 1 to %d bytes."
                                .formatted(attribute, most));
            }
            for (JsonNode definition : declared("AttributeDefinitions")) {
                String type = definition.path("AttributeType").asString("");
                if (definition.path("AttributeName").asString("").equals(attribute) && !value.has(type)) {
                    throw AwsException.invalid("The key attribute '%s' of the table %s must have the type %s."
                            .formatted(attribute, name, type));
                }
            }
        }
    }

    private JsonNode declared(String parameter) {
        return (declaration == null ? AttributeValues.object() : declaration).path(parameter);
    }
}

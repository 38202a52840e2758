package io.antiphon.storage.value;

import io.antiphon.storage.AwsException;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts between attribute values and ordinary JSON, as the document clients of the AWS SDKs do. */
public final class PlainJsonConverter {

    private PlainJsonConverter() {}

    public static ObjectNode toValue(JsonNode json) {
        ObjectNode value = AttributeValues.object();
        switch (json.getNodeType()) {
            case OBJECT -> {
                ObjectNode map = value.putObject("M");
                json.forEachEntry((name, member) -> map.set(name, toValue(member)));
            }
            case ARRAY -> json.valueStream().map(PlainJsonConverter::toValue).forEach(value.putArray("L")::add);
            case NUMBER -> value.setAll(number(json));
            case BOOLEAN -> value.put("BOOL", json.asBoolean());
            case STRING -> value.put("S", json.asString());
            default -> value.put("NULL", true);
        }
        return value;
    }

    /** A set becomes an array, and binary data becomes base64 text. */
    public static JsonNode fromValue(JsonNode value) {
        JsonNode content = AttributeValues.content(value);
        return switch (AttributeValues.type(value)) {
            case "M" -> fromItem(content);
            case "L" -> array(content.valueStream());
            case "SS", "NS", "BS" -> array(AttributeValues.members(value).stream());
            case "N" -> JsonMapper.shared().readTree(content.asString());
            case "NULL" -> JsonNodeFactory.instance.nullNode();
            default -> content;
        };
    }

    public static ObjectNode fromItem(JsonNode item) {
        ObjectNode json = AttributeValues.object();
        item.forEachEntry((name, value) -> json.set(name, fromValue(value)));
        return json;
    }

    /** A JSON number that DynamoDB cannot hold becomes a string, so that the rest of the item stays readable. */
    private static ObjectNode number(JsonNode json) {
        try {
            return DynamoDbNumbers.parse(json.asString());
        } catch (AwsException outOfRange) {
            return AttributeValues.string(json.asString());
        }
    }

    private static ArrayNode array(Stream<JsonNode> values) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(values.map(PlainJsonConverter::fromValue).toList());
    }
}

package io.antiphon.storage.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.antiphon.storage.AwsException;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Validates, normalizes and measures DynamoDB attribute values. Two normalized values are equal exactly when their JSON
 * is equal.
 */
public final class AttributeValues {

    private static final int MAX_DEPTH = 32;

    private AttributeValues() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ObjectNode of(String type, JsonNode content) {
        return object().set(type, content);
    }

    public static ObjectNode string(String text) {
        return object().put("S", text);
    }

    public static String type(JsonNode value) {
        return value.propertyNames().iterator().next();
    }

    public static JsonNode content(JsonNode value) {
        return value.iterator().next();
    }

    public static boolean isSet(JsonNode value) {
        return value.has("SS") || value.has("NS") || value.has("BS");
    }

    /** Only these values can be keys, and only they have an order. */
    public static boolean isScalar(JsonNode value) {
        return value.has("S") || value.has("N") || value.has("B");
    }

    /** Validates a map from names to values, and returns a normalized copy. */
    public static ObjectNode normalizeItem(JsonNode item) {
        return normalizeMap(item, 0);
    }

    public static ObjectNode normalize(JsonNode value) {
        return normalize(value, 1);
    }

    /** Returns the bytes of a scalar. Compared as unsigned bytes, they sort in the order of the values. */
    public static byte[] bytes(JsonNode scalar) {
        return switch (type(scalar)) {
            case "N" -> DynamoDbNumbers.sortable(DynamoDbNumbers.of(scalar));
            case "B" -> Base64.getDecoder().decode(content(scalar).asString());
            default -> content(scalar).asString().getBytes(UTF_8);
        };
    }

    /** The size of an item, as DynamoDB counts it. */
    public static long sizeOfItem(JsonNode item) {
        return item.propertyStream()
                .mapToLong(field -> field.getKey().getBytes(UTF_8).length + size(field.getValue()))
                .sum();
    }

    /** Returns each member of a set as a separate value. */
    public static List<JsonNode> members(JsonNode set) {
        String type = type(set).substring(0, 1);
        return content(set)
                .valueStream()
                .<JsonNode>map(member -> of(type, member))
                .toList();
    }

    public static ObjectNode set(String type, Collection<JsonNode> members) {
        ObjectNode set = object();
        members.stream()
                .map(member -> content(member).asString())
                .distinct()
                .sorted()
                .forEach(set.putArray(type)::add);
        return set;
    }

    private static long size(JsonNode value) {
        JsonNode content = content(value);
        return switch (type(value)) {
            case "S", "B" -> bytes(value).length;
            case "N" -> DynamoDbNumbers.of(value).stripTrailingZeros().precision() / 2 + 2;
            case "M" -> 3 + content.size() + sizeOfItem(content);
            case "L" ->
                3
                        + content.size()
                        + content.valueStream().mapToLong(AttributeValues::size).sum();
            case "SS", "NS", "BS" ->
                members(value).stream().mapToLong(AttributeValues::size).sum();
            default -> 1;
        };
    }

    private static ObjectNode normalizeMap(JsonNode map, int depth) {
        require(map.isObject(), "An item, a key or a map must be a JSON object of attribute values.");
        ObjectNode copy = object();
        map.forEachEntry((name, value) -> copy.set(name, normalize(value, depth + 1)));
        return copy;
    }

    private static ObjectNode normalize(JsonNode value, int depth) {
        require(depth <= MAX_DEPTH, "Attributes may be nested at most " + MAX_DEPTH + " levels deep.");
        require(
                value.isObject() && value.size() == 1,
                "An attribute value must have exactly one type, such as {\"S\": \"text\"}.");
        String type = type(value);
        JsonNode content = content(value);
        return switch (type) {
            case "S", "N", "B" -> normalizeScalar(type, content);
            case "SS", "NS", "BS" -> normalizeSet(type, content);
            case "M" -> of(type, normalizeMap(content, depth));
            case "L" -> {
                require(content.isArray(), "A value of the type L must be an array.");
                ObjectNode list = object();
                ArrayNode elements = list.putArray(type);
                content.forEach(element -> elements.add(normalize(element, depth + 1)));
                yield list;
            }
            case "BOOL", "NULL" -> {
                require(content.isBoolean(), "A value of the type BOOL or NULL must be a JSON boolean.");
                yield object().put(type, type.equals("NULL") || content.asBoolean());
            }
            default ->
                throw AwsException.invalid(
                        "The type of an attribute value must be S, N, B, SS, NS, BS, M, L, BOOL or NULL.");
        };
    }

    private static ObjectNode normalizeSet(String type, JsonNode content) {
        require(content.isArray() && !content.isEmpty(), "A set must have at least one member.");
        ObjectNode set = set(
                type,
                content.valueStream()
                        .<JsonNode>map(member -> normalizeScalar(type.substring(0, 1), member))
                        .toList());
        require(content(set).size() == content.size(), "A set may not contain duplicates.");
        return set;
    }

    private static ObjectNode normalizeScalar(String type, JsonNode content) {
        require(content.isString() || content.isNumber(), "A value of the type " + type + " must be a JSON string.");
        String text = content.asString();
        try {
            return switch (type) {
                case "N" -> DynamoDbNumbers.parse(text);
                case "B" ->
                    object().put(
                                    type,
                                    Base64.getEncoder()
                                            .encodeToString(Base64.getDecoder().decode(text)));
                default -> string(text);
            };
        } catch (IllegalArgumentException e) {
            throw AwsException.invalid("A value of the type B must be in base64.");
        }
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw AwsException.invalid(message);
        }
    }
}

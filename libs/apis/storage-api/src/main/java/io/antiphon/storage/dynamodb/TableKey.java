package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsDigests;
import io.antiphon.storage.AwsException;
import io.antiphon.storage.expression.AttributePath;
import io.antiphon.storage.expression.ItemProjection;
import io.antiphon.storage.value.AttributeValues;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The key of a table or an index, as far as it is known. The unknown part is guessed for each item.
 *
 * @param certain whether the whole key is known. If so, a null sort key means that there is no sort key
 */
public record TableKey(@Nullable String partition, @Nullable String sort, boolean certain) {

    static final TableKey UNKNOWN = new TableKey(null, null, false);
    static final int MAX_PARTITION_BYTES = 2048;
    static final int MAX_SORT_BYTES = 1024;

    private static final int HASH_BYTES = 16;

    static TableKey fromSchema(JsonNode schema) {
        var names = new HashMap<String, String>();
        schema.forEach(part -> names.put(
                part.path("KeyType").asString(""), part.path("AttributeName").asString("")));
        var key = new TableKey(names.get("HASH"), names.get("RANGE"), true);
        if (key.partition == null
                || key.partition.equals(key.sort)
                || key.names().size() != schema.size()
                || names.containsValue("")) {
            throw AwsException.invalid("A KeySchema must have one HASH attribute, and may have one RANGE attribute.");
        }
        return key;
    }

    static boolean isValidKeyValue(JsonNode value, int maxBytes) {
        int length = AttributeValues.isScalar(value) ? AttributeValues.bytes(value).length : 0;
        return length > 0 && length <= maxBytes;
    }

    /** Returns the prefix of the position of every item in a partition. */
    static byte[] prefix(String attribute, JsonNode value) {
        return hash(AttributeValues.of(attribute, value));
    }

    /** Returns the known key attributes, with the partition key first. */
    public List<String> names() {
        return Stream.of(partition, sort).filter(Objects::nonNull).toList();
    }

    /** Returns the known or guessed key attributes of an item, or an empty list if the item has no usable key. */
    public List<String> namesIn(ObjectNode item) {
        List<String> names = certain ? names() : TableKeyGuesser.guess(item, partition);
        boolean usable = IntStream.range(0, names.size())
                .allMatch(i -> isValidKeyValue(item.path(names.get(i)), i == 0 ? MAX_PARTITION_BYTES : MAX_SORT_BYTES));
        return usable ? names : List.of();
    }

    /** Returns the item's key. An item with no usable key is its own key, so that it replaces no other item. */
    ObjectNode keyOf(ObjectNode item) {
        return new ItemProjection(namesIn(item).stream().map(AttributePath::of).toList()).apply(item);
    }

    /** Returns the position at which an item is stored: a hash of its partition key, followed by its sort key. */
    public byte[] position(ObjectNode item) {
        List<String> names = namesIn(item);
        if (names.isEmpty()) {
            return hash(item);
        }
        var position = new ByteArrayOutputStream();
        position.writeBytes(prefix(names.getFirst(), item.path(names.getFirst())));
        if (names.size() > 1) {
            position.writeBytes(AttributeValues.bytes(item.path(names.getLast())));
        }
        return position.toByteArray();
    }

    /**
     * Returns the values to search for a user's id. Until the key is certain, any attribute may turn out to be part of
     * the key.
     */
    public List<String> searchableTexts(ObjectNode item) {
        List<String> names = certain ? namesIn(item) : List.of();
        return (names.isEmpty() ? item.valueStream() : names.stream().map(item::path))
                .filter(value -> !value.has("B") && isValidKeyValue(value, MAX_PARTITION_BYTES))
                .map(value -> AttributeValues.content(value).asString())
                .toList();
    }

    private static byte[] hash(ObjectNode attributes) {
        byte[] json = JsonMapper.shared()
                .writer()
                .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                .writeValueAsBytes(attributes);
        return Arrays.copyOf(AwsDigests.sha256(json), HASH_BYTES);
    }
}

package io.antiphon.sdk;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A set of named values that the platform stores as JSON.
 *
 * <pre>{@code
 * record Order(String drink, int cups) {}
 *
 * data.put("usual", new Order("tea", 2));
 * Optional<Order> usual = data.get("usual", Order.class);
 * }</pre>
 */
public final class Data {

    /**
     * The mapper is lenient, so that data from an older version of a skill is still readable after its records have
     * changed.
     */
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .changeDefaultVisibility(rules -> rules.withFieldVisibility(JsonAutoDetect.Visibility.ANY))
            .build();

    private final Supplier<ObjectNode> source;
    /** The values, or null until they are first needed. */
    private @Nullable ObjectNode values;

    private Map<String, BigDecimal> additions = new HashMap<>();
    private Set<String> replaced = new HashSet<>();

    /** Starts from a copy of the values. */
    public Data(ObjectNode values) {
        this(() -> values);
    }

    /** Starts from a copy of the values, which are fetched if and when they are first needed. */
    public Data(Supplier<ObjectNode> source) {
        this.source = source;
    }

    /** Converts JSON to an object of the given type, by the same rules as stored values. */
    public static Object read(JsonNode json, Type type) {
        return JSON.treeToValue(json.deepCopy(), JSON.constructType(type));
    }

    /**
     * Converts an object to the JSON that would be stored. The JSON contains all of its fields, including private ones.
     */
    public static JsonNode write(Object value) {
        return JSON.valueToTree(value);
    }

    /** Returns a copy of the value. Changes to the copy are not stored until you call {@link #put}. */
    public <T> Optional<T> get(String name, Class<T> type) {
        return json(name).filter(json -> !json.isNull()).map(json -> JSON.treeToValue(json, type));
    }

    /** Returns a copy of the value as JSON. */
    public Optional<JsonNode> json(String name) {
        return Optional.ofNullable(values().get(name)).map(JsonNode::deepCopy);
    }

    public void put(String name, Object value) {
        values().set(name, write(value));
        replace(name);
    }

    /**
     * Adds to a number, which starts at zero, and returns the sum. In a skill's shared data, concurrent additions by
     * other users are never lost.
     */
    public BigDecimal add(String name, Number amount) {
        var added = new BigDecimal(amount.toString());
        BigDecimal sum = get(name, BigDecimal.class).orElse(BigDecimal.ZERO).add(added);
        values().set(name, JSON.readTree(sum.toPlainString()));
        if (!replaced.contains(name)) {
            additions.merge(name, added, BigDecimal::add);
        }
        return sum;
    }

    public void remove(String name) {
        values().remove(name);
        replace(name);
    }

    /** Returns a copy of all values. */
    public ObjectNode toJson() {
        return values().deepCopy();
    }

    /** Returns an action that restores the values to their current state. */
    public Runnable savepoint() {
        ObjectNode saved = values == null ? null : values.deepCopy();
        Map<String, BigDecimal> added = Map.copyOf(additions);
        Set<String> names = Set.copyOf(replaced);
        return () -> {
            values = saved == null ? null : saved.deepCopy();
            additions = new HashMap<>(added);
            replaced = new HashSet<>(names);
        };
    }

    /** Returns the names of the values that were put or removed. */
    public Set<String> replaced() {
        return Set.copyOf(replaced);
    }

    /** Returns the amount added to each number that was not put or removed. */
    public Map<String, BigDecimal> additions() {
        return Map.copyOf(additions);
    }

    private void replace(String name) {
        replaced.add(name);
        additions.remove(name);
    }

    private ObjectNode values() {
        if (values == null) {
            values = source.get().deepCopy();
        }
        return values;
    }
}

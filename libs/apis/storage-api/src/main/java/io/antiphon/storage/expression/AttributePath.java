package io.antiphon.storage.expression;

import static java.util.Objects.requireNonNull;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.AttributeValues;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The path to an attribute, such as {@code scores[0].name}. */
public record AttributePath(List<Segment> steps) implements ExpressionOperand {

    /** A member of a map if it has a name, and otherwise an element of a list. */
    public record Segment(@Nullable String name, int index) {

        static Segment named(String name) {
            return new Segment(name, 0);
        }

        @Nullable
        JsonNode from(JsonNode value) {
            return name == null ? value.path("L").get(index) : value.path("M").get(name);
        }
    }

    static final Comparator<AttributePath> BY_LAST_INDEX =
            Comparator.comparingInt(path -> path.steps.getLast().index());

    public static AttributePath of(String attribute) {
        return new AttributePath(List.of(Segment.named(attribute)));
    }

    /** The top-level attribute that the path starts at. */
    public String attribute() {
        return requireNonNull(steps.getFirst().name());
    }

    @Override
    public @Nullable JsonNode valueIn(ObjectNode item) {
        return follow(item, steps);
    }

    boolean overlaps(AttributePath other) {
        int common = Math.min(steps.size(), other.steps.size());
        return steps.subList(0, common).equals(other.steps.subList(0, common));
    }

    /** Returns the map or the list that contains the attribute. An update cannot create that parent. */
    JsonNode parentIn(ObjectNode item) {
        JsonNode parent = follow(item, steps.subList(0, steps.size() - 1));
        if (parent == null || !parent.has(steps.getLast().name() == null ? "L" : "M")) {
            throw AwsException.invalid(
                    "The document path provided in the update expression is invalid for update. Create the map or list in '%s' first."
                            .formatted(attribute()));
        }
        return AttributeValues.content(parent);
    }

    void set(JsonNode parent, JsonNode value) {
        Segment last = steps.getLast();
        if (parent instanceof ObjectNode map) {
            map.set(last.name(), value);
        } else if (last.index() < parent.size()) {
            ((ArrayNode) parent).set(last.index(), value);
        } else {
            ((ArrayNode) parent).add(value);
        }
    }

    void remove(JsonNode parent) {
        Segment last = steps.getLast();
        if (parent instanceof ObjectNode map) {
            map.remove(last.name());
        } else {
            ((ArrayNode) parent).remove(last.index());
        }
    }

    private static @Nullable JsonNode follow(ObjectNode item, List<Segment> steps) {
        JsonNode value = AttributeValues.of("M", item);
        for (Segment segment : steps) {
            value = segment.from(value);
            if (value == null) {
                return null;
            }
        }
        return value;
    }
}

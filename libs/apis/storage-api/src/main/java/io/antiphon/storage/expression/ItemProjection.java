package io.antiphon.storage.expression;

import static java.util.Objects.requireNonNull;

import io.antiphon.storage.value.AttributeValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The parts of an item that a request asks for. */
public record ItemProjection(List<AttributePath> paths) {

    /** The projection with no paths, which selects the whole item. */
    public static final ItemProjection ALL = new ItemProjection(List.of());

    public ObjectNode apply(ObjectNode item) {
        if (paths.isEmpty()) {
            return item;
        }
        List<List<AttributePath.Segment>> present = paths.stream()
                .filter(path -> path.valueIn(item) != null)
                .map(AttributePath::steps)
                .toList();
        return (ObjectNode) AttributeValues.content(select(AttributeValues.of("M", item), present));
    }

    private static JsonNode select(JsonNode value, List<List<AttributePath.Segment>> paths) {
        if (paths.stream().anyMatch(List::isEmpty)) {
            return value;
        }
        var rests = new LinkedHashMap<AttributePath.Segment, List<List<AttributePath.Segment>>>();
        paths.stream()
                .sorted(Comparator.comparingInt(path -> path.getFirst().index()))
                .forEach(path -> rests.computeIfAbsent(path.getFirst(), segment -> new ArrayList<>())
                        .add(path.subList(1, path.size())));
        ObjectNode map = AttributeValues.object();
        ArrayNode list = map.arrayNode();
        rests.forEach((segment, rest) -> {
            JsonNode part = select(requireNonNull(segment.from(value)), rest);
            if (segment.name() == null) {
                list.add(part);
            } else {
                map.set(segment.name(), part);
            }
        });
        return value.has("L") ? AttributeValues.of("L", list) : AttributeValues.of("M", map);
    }
}

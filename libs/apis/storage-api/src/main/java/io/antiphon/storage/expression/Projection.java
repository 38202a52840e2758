package io.antiphon.storage.expression;

import static java.util.Objects.requireNonNull;

import io.antiphon.storage.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The parts of an item that a request asks for. */
public record Projection(List<AttributePath> paths) {

    /** Has no paths, and stands for the whole item. */
    public static final Projection ALL = new Projection(List.of());

    public ObjectNode apply(ObjectNode item) {
        if (paths.isEmpty()) {
            return item;
        }
        List<List<AttributePath.Step>> present = paths.stream()
                .filter(path -> path.valueIn(item) != null)
                .map(AttributePath::steps)
                .toList();
        return (ObjectNode) Values.content(select(Values.of("M", item), present));
    }

    private static JsonNode select(JsonNode value, List<List<AttributePath.Step>> paths) {
        if (paths.stream().anyMatch(List::isEmpty)) {
            return value;
        }
        var rests = new LinkedHashMap<AttributePath.Step, List<List<AttributePath.Step>>>();
        paths.stream()
                .sorted(Comparator.comparingInt(path -> path.getFirst().index()))
                .forEach(path -> rests.computeIfAbsent(path.getFirst(), step -> new ArrayList<>())
                        .add(path.subList(1, path.size())));
        ObjectNode map = Values.object();
        ArrayNode list = map.arrayNode();
        rests.forEach((step, rest) -> {
            JsonNode part = select(requireNonNull(step.from(value)), rest);
            if (step.name() == null) {
                list.add(part);
            } else {
                map.set(step.name(), part);
            }
        });
        return value.has("L") ? Values.of("L", list) : Values.of("M", map);
    }
}

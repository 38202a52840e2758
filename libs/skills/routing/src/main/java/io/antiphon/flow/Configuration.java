package io.antiphon.flow;

import io.antiphon.skillpackage.Node;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Variables;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Merges a skill's configuration: that in its script, then its files, then the environment. */
final class Configuration {

    private Configuration() {}

    static ObjectNode merge(Stream<Node> layers, Function<String, Optional<String>> environment) {
        ObjectNode merged = JsonNodeFactory.instance.objectNode();
        layers.filter(Node::isPresent)
                .filter(Node::requireObject)
                .forEach(layer -> merge(merged, Shape.value(layer, Variables.NONE)));
        override(merged, "", environment);
        return merged;
    }

    private static void merge(ObjectNode into, JsonNode layer) {
        layer.forEachEntry((name, value) -> {
            if (value.isObject() && into.get(name) instanceof ObjectNode inner) {
                merge(inner, value);
            } else {
                into.set(name, value);
            }
        });
    }

    private static void override(ObjectNode values, String prefix, Function<String, Optional<String>> environment) {
        for (String name : List.copyOf(values.propertyNames())) {
            if (values.get(name) instanceof ObjectNode inner) {
                override(inner, prefix + name + ".", environment);
            } else {
                boolean flag = values.get(name).isBoolean();
                environment
                        .apply(prefix + name)
                        .ifPresent(text -> values.set(
                                name, flag ? values.booleanNode(Boolean.parseBoolean(text)) : values.stringNode(text)));
            }
        }
    }
}

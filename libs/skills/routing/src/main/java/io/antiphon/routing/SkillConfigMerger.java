package io.antiphon.routing;

import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateVariables;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Merges a skill's configuration. Its config files override {@code skill.yaml}, and the environment overrides both. */
final class SkillConfigMerger {

    private SkillConfigMerger() {}

    static ObjectNode merge(Stream<SourceNode> layers, Function<String, Optional<String>> environment) {
        ObjectNode merged = JsonNodeFactory.instance.objectNode();
        layers.filter(SourceNode::isPresent)
                .filter(SourceNode::requireObject)
                .forEach(layer -> merge(merged, JsonTemplate.readAndFill(layer, TemplateVariables.NONE)));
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

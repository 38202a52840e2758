package io.antiphon.proactiveevents;

import java.util.function.UnaryOperator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Copies a JSON value and applies a function to every string in it, at any depth. */
final class JsonStringReplacer {

    private JsonStringReplacer() {}

    static JsonNode replaceAll(JsonNode value, UnaryOperator<String> replace) {
        if (value.isString()) {
            return JsonNodeFactory.instance.stringNode(replace.apply(value.stringValue()));
        }
        if (value.isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(value.valueStream()
                            .map(item -> replaceAll(item, replace))
                            .toList());
        }
        if (!value.isObject()) {
            return value;
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        value.forEachEntry((name, field) -> object.set(name, replaceAll(field, replace)));
        return object;
    }
}

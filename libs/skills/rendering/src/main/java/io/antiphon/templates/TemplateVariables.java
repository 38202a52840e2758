package io.antiphon.templates;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What the names in an expression stand for. */
@FunctionalInterface
public interface TemplateVariables {

    TemplateVariables NONE = name -> null;

    /** Null if there is no such variable. One that is there and has no value is a null or missing node. */
    @Nullable
    JsonNode get(String name);

    static TemplateVariables of(JsonNode object) {
        return object::get;
    }

    default TemplateVariables with(String name, JsonNode value) {
        return asked -> asked.equals(name) ? value : get(asked);
    }

    default TemplateVariables withFallback(TemplateVariables others) {
        return name -> {
            JsonNode own = get(name);
            return own != null ? own : others.get(name);
        };
    }
}

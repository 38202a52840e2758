package io.antiphon.templates;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Looks up the variables of an expression by name. */
@FunctionalInterface
public interface TemplateVariables {

    TemplateVariables NONE = name -> null;

    /**
     * Returns the variable's value, or null if the variable is not defined. A variable that is defined but has no value
     * is a null node or a missing node.
     */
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

package io.antiphon.alexa;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON node together with its path in the document, so that an error can name the field. A JSON null counts as
 * absent.
 */
record JsonNodeWithPath(String path, JsonNode node) {

    static JsonNodeWithPath root(JsonNode node) {
        return new JsonNodeWithPath("", node);
    }

    JsonNodeWithPath get(String name) {
        return new JsonNodeWithPath(path.isEmpty() ? name : path + "." + name, node.path(name));
    }

    boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    ObjectNode object() {
        if (node instanceof ObjectNode object) {
            return object;
        }
        throw typeError("an object");
    }

    ObjectNode objectOrEmpty() {
        return isPresent() ? object() : JsonNodeFactory.instance.objectNode();
    }

    String text() {
        if (node.isString()) {
            return node.stringValue();
        }
        throw typeError("a string");
    }

    String text(int maxLength) {
        String text = text();
        if (text.length() > maxLength) {
            throw error("has %d characters, and the limit is %d".formatted(text.length(), maxLength));
        }
        return text;
    }

    /** Returns any scalar as text, because Alexa also accepts a number where it expects a string. */
    Optional<String> scalar() {
        if (node.isContainer()) {
            throw typeError("a string");
        }
        return isPresent() ? Optional.of(node.asString()) : Optional.empty();
    }

    /** Returns the elements of an array, or an empty list if the field is absent. */
    List<JsonNodeWithPath> elements() {
        if (isPresent() && !node.isArray()) {
            throw typeError("an array");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new JsonNodeWithPath(path + "[" + i + "]", node.path(i)))
                .toList();
    }

    AlexaFormatException typeError(String expected) {
        String actual = isPresent() ? "is of type " + node.getNodeType().name().toLowerCase(Locale.ROOT) : "is missing";
        return error("must be " + expected + ", but " + actual);
    }

    AlexaFormatException error(String problem) {
        return new AlexaFormatException((path.isEmpty() ? "The body" : path) + " " + problem + ".");
    }
}

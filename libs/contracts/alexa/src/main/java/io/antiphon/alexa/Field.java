package io.antiphon.alexa;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A place in a JSON document that knows its path, so that a fault can be named. A JSON null counts as absent. */
record Field(String path, JsonNode node) {

    static Field root(JsonNode node) {
        return new Field("", node);
    }

    Field get(String name) {
        return new Field(path.isEmpty() ? name : path + "." + name, node.path(name));
    }

    boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    ObjectNode object() {
        if (node instanceof ObjectNode object) {
            return object;
        }
        throw mustBe("an object");
    }

    ObjectNode objectOrEmpty() {
        return isPresent() ? object() : JsonNodeFactory.instance.objectNode();
    }

    String text() {
        if (node.isString()) {
            return node.stringValue();
        }
        throw mustBe("a string");
    }

    String text(int maxLength) {
        String text = text();
        if (text.length() > maxLength) {
            throw fault("has %d characters, and the limit is %d".formatted(text.length(), maxLength));
        }
        return text;
    }

    /** Any scalar as text, as Alexa itself takes a number for a string. */
    Optional<String> scalar() {
        if (node.isContainer()) {
            throw mustBe("a string");
        }
        return isPresent() ? Optional.of(node.asString()) : Optional.empty();
    }

    /** The elements of an array, or none if it is absent. */
    List<Field> elements() {
        if (isPresent() && !node.isArray()) {
            throw mustBe("an array");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Field(path + "[" + i + "]", node.path(i)))
                .toList();
    }

    AlexaFormatException mustBe(String expected) {
        String actual = isPresent() ? "is of type " + node.getNodeType().name().toLowerCase(Locale.ROOT) : "is missing";
        return fault("must be " + expected + ", but " + actual);
    }

    AlexaFormatException fault(String problem) {
        return new AlexaFormatException((path.isEmpty() ? "The body" : path) + " " + problem + ".");
    }
}

package io.antiphon.schemas;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts a schema to plain JSON in which each {@code $ref} is replaced by its target. */
final class SchemaReferenceInliner {

    private static final int MAX_VALUES = 10_000;
    private static final int MAX_DEPTH = 60;

    /** These keywords name another dialect or document, or exist only as targets of references. */
    private static final Set<String> REMOVED_KEYWORDS =
            Set.of("$schema", "$id", "$anchor", "$dynamicAnchor", "$dynamicRef", "$defs", "definitions");

    /** The member names under these keywords are chosen by the author, so they are not keywords themselves. */
    private static final Set<String> KEYWORDS_WITH_NAMED_MEMBERS =
            Set.of("properties", "patternProperties", "dependentSchemas", "dependentRequired", "dependencies");

    private static final Set<String> ANNOTATIONS = Set.of("title", "description", "default", "examples", "$comment");

    private final SourceNode document;
    private int values;
    private boolean failed;

    SchemaReferenceInliner(SourceNode document) {
        this.document = document;
    }

    Optional<JsonNode> inline(SourceNode schema) {
        JsonNode json = copy(schema, true, 0);
        return failed ? Optional.empty() : Optional.of(json);
    }

    private JsonNode copy(SourceNode node, boolean keywords, int depth) {
        if (!failed && (++values > MAX_VALUES || depth > MAX_DEPTH)) {
            fail(
                    node,
                    "The schema contains itself, or has over %d values or %d levels once its references are followed."
                            .formatted(MAX_VALUES, MAX_DEPTH),
                    "Remove the circular reference, or simplify the schema.");
        }
        if (failed) {
            return JsonNodeFactory.instance.nullNode();
        }
        if (node.isList()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(node.items().stream()
                            .map(item -> copy(item, true, depth + 1))
                            .toList());
        }
        if (!node.isObject()) {
            return node.toJson();
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        node.fields().forEach((name, field) -> {
            if (!keywords || !(name.equals("$ref") || REMOVED_KEYWORDS.contains(name))) {
                object.set(name, copy(field, !keywords || !KEYWORDS_WITH_NAMED_MEMBERS.contains(name), depth + 1));
            }
        });
        if (keywords
                && node.has("$ref")
                && copy(target(node.get("$ref")), true, depth + 1) instanceof ObjectNode referred) {
            return convertOpenApiKeywords(combine(referred, object));
        }
        return keywords ? convertOpenApiKeywords(object) : object;
    }

    /**
     * Combines a reference's target with the keywords next to the reference, since both apply. They are merged into one
     * object, or put under {@code allOf} if they have a keyword in common.
     */
    private static ObjectNode combine(ObjectNode referred, ObjectNode beside) {
        if (beside.propertyNames().stream().noneMatch(name -> referred.has(name) && !ANNOTATIONS.contains(name))) {
            return referred.setAll(beside);
        }
        ObjectNode both = referred.objectNode();
        both.putArray("allOf").add(referred).add(convertOpenApiKeywords(beside));
        return both;
    }

    /**
     * Converts OpenAPI 3.0's {@code nullable} and its boolean {@code exclusiveMinimum} and {@code exclusiveMaximum} to
     * JSON Schema. OpenAPI's other keywords do not constrain a value, and are removed.
     */
    private static ObjectNode convertOpenApiKeywords(ObjectNode schema) {
        if (schema.path("nullable").asBoolean(false) && schema.path("type").isString()) {
            schema.set("type", schema.arrayNode().add(schema.get("type")).add("null"));
        }
        Map.of("exclusiveMinimum", "minimum", "exclusiveMaximum", "maximum").forEach((exclusive, bound) -> {
            if (schema.path(exclusive).isBoolean() && schema.remove(exclusive).booleanValue() && schema.has(bound)) {
                schema.set(exclusive, schema.remove(bound));
            }
        });
        return schema.remove(schema.propertyNames().stream()
                .filter(name -> name.matches("x-.*|nullable|example|discriminator|xml|externalDocs"))
                .toList());
    }

    SourceNode target(SourceNode reference) {
        String written = reference.text().orElse("");
        if (!written.matches("#(/.*)?")) {
            fail(
                    reference,
                    "A reference must stay within this file.",
                    "Copy the schema into this file, and write the reference like #/$defs/Address.");
            return reference;
        }
        SourceNode found = document;
        for (JsonPointer step = JsonPointer.compile(written.substring(1)); !step.matches(); step = step.tail()) {
            found = found.get(step.getMatchingProperty());
        }
        if (!found.isObject()) {
            fail(reference, "There is no schema at " + written + ".", "Correct the reference.");
        }
        return found;
    }

    private void fail(SourceNode node, String message, String remedy) {
        failed = true;
        node.error(message, remedy);
    }
}

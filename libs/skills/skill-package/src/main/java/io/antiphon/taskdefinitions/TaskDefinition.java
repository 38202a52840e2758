package io.antiphon.taskdefinitions;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.locales.Locales;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.schemas.PayloadSchema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A task that a skill offers.
 *
 * @param id without the skill's id as a prefix
 * @param titles by locale. {@link Locale#ROOT} has the title for all other locales
 * @param results the schema of the result, by status code
 * @param document the task's OpenAPI document
 */
public record TaskDefinition(
        TaskId id,
        boolean isPublic,
        Map<Locale, String> titles,
        String description,
        List<String> tags,
        Optional<PayloadSchema> input,
        Map<String, PayloadSchema> results,
        JsonNode document) {
    public static String title(Map<Locale, String> titles, Locale wanted) {
        return titles.getOrDefault(Locales.closest(titles.keySet(), wanted).orElse(Locale.ROOT), "");
    }

    public Optional<String> findInputError(JsonNode given) {
        return input.flatMap(schema -> schema.firstViolation(given, "input"));
    }

    /** Validates the result against the schema for its status code. A missing result counts as an empty object. */
    public Optional<String> findResultError(TaskCompletion completion) {
        String code = String.valueOf(completion.code());
        return Stream.of(code, code.charAt(0) + "XX", "default")
                .filter(results::containsKey)
                .findFirst()
                .map(results::get)
                .flatMap(schema -> schema.firstViolation(
                        requireNonNullElse(completion.result(), JsonNodeFactory.instance.objectNode()), "result"));
    }

    /**
     * Converts the query of a quick link to the task's input, with the types that the schema declares. A value that
     * cannot be converted stays a string, so that validation rejects it.
     */
    public ObjectNode inputFromQuery(Map<String, List<String>> query) {
        JsonNode properties =
                input.map(schema -> schema.json().path("properties")).orElse(JsonNodeFactory.instance.missingNode());
        ObjectNode converted = JsonNodeFactory.instance.objectNode();
        // Unknown parameters are ignored, because mail and advertising tools add their own.
        query.forEach((name, values) -> {
            JsonNode schema = properties.path(name);
            if (allows(schema, "array")) {
                converted
                        .putArray(name)
                        .addAll(values.stream()
                                .map(value -> convert(value, schema.path("items")))
                                .toList());
            } else if (!schema.isMissingNode()) {
                converted.set(name, convert(values.getLast(), schema));
            }
        });
        return converted;
    }

    private static JsonNode convert(String value, JsonNode schema) {
        boolean number = (allows(schema, "number") || allows(schema, "integer"))
                && value.matches("-?(0|[1-9]\\d{0,17})(\\.\\d{1,17})?");
        return number || (allows(schema, "boolean") && value.matches("true|false"))
                ? JsonMapper.shared().readTree(value)
                : JsonNodeFactory.instance.stringNode(value);
    }

    private static boolean allows(JsonNode schema, String type) {
        return Stream.concat(Stream.of(schema.path("type")), schema.path("type").valueStream())
                .anyMatch(each -> each.asString("").equals(type));
    }
}

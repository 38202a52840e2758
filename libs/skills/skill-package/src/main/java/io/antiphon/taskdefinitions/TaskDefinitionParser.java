package io.antiphon.taskdefinitions;

import io.antiphon.locales.Locales;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.schemas.PayloadSchema;
import io.antiphon.skillpackage.source.SourceNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Parses the OpenAPI document of one task, and reports where it breaks Amazon's restrictions on task definitions. */
final class TaskDefinitionParser {
    static final String JSON = "application/json";

    private static final String SCOPE = "x-amzn-alexa-access-scope";
    private static final List<String> OTHER_METHODS =
            List.of("get", "put", "patch", "delete", "head", "options", "trace");
    private static final int MAX_EXAMPLES = 5;

    private final SourceNode root;

    TaskDefinitionParser(SourceNode root) {
        this.root = root;
    }

    /** The id comes from the file's name, and the document must agree with it. */
    Optional<TaskDefinition> parse(TaskId id) {
        if (!root.requireObject()) {
            return Optional.empty();
        }
        if (!root.get("openapi").text().orElse("").startsWith("3.")) {
            root.get("openapi").error("A task is defined in OpenAPI 3.", "Write \"openapi\": \"3.0.0\".");
        }
        SourceNode info = root.get("info").expectObject();
        if (!info.get("version").text().orElse("").equals(String.valueOf(id.version()))) {
            info.get("version")
                    .error(
                            "info.version must be %d, as in the file's name.".formatted(id.version()),
                            "Make the two the same positive whole number.");
        }
        String scope = info.get(SCOPE).text().orElse("vendor-private");
        if (!List.of("public", "vendor-private").contains(scope)) {
            info.get(SCOPE)
                    .error("The access scope \"%s\" is not known.".formatted(scope), "Write public or vendor-private.");
        }
        Map<Locale, String> titles = titles(info);

        SourceNode paths = root.get("paths").expectObject();
        paths.fields().forEach((name, other) -> {
            if (!name.equals("/" + id.name())) {
                other.error(
                        "The file is named for the task %s, and can have only that path.".formatted(id.name()),
                        "Name the path /%s, or give \"%s\" a file of its own.".formatted(id.name(), name));
            }
        });
        SourceNode path = paths.get("/" + id.name()).expectObject();
        OTHER_METHODS.stream()
                .filter(path::has)
                .forEach(method ->
                        path.get(method).error("A task has only the method post.", "Remove \"" + method + "\"."));
        if (!path.has("post")) {
            if (path.isPresent() || paths.fields().isEmpty()) {
                path.error(
                        "The task has no post under the path /" + id.name() + ".",
                        "Describe its input and responses there.");
            }
            return Optional.empty();
        }

        SourceNode body = content(path.get("post").expectObject().get("requestBody"));
        Optional<PayloadSchema> input = schema(body);
        checkExamples(body, input, "input");
        if (body.isPresent() && !body.has("examples") && !body.has("example")) {
            body.warn(
                    "The task has no example of its input, which Amazon needs to certify it.",
                    "Add one under \"examples\".");
        }
        return Optional.of(new TaskDefinition(
                id,
                scope.equals("public"),
                titles,
                info.get("description")
                        .text()
                        .or(() -> path.get("description").text())
                        .orElse(titles.getOrDefault(Locale.ROOT, "")),
                root.get("tags").objects().stream()
                        .flatMap(tag -> tag.get("name").text().stream())
                        .toList(),
                input,
                results(path.get("post").get("responses")),
                root.toJson()));
    }

    private static Map<Locale, String> titles(SourceNode info) {
        var titles = new LinkedHashMap<Locale, String>();
        info.get("title").requiredText("The task's info").ifPresent(title -> titles.put(Locale.ROOT, title));
        info.get("x-amzn-display-details")
                .expectObject()
                .fields()
                .forEach((tag, details) -> Locales.parse(tag)
                        .ifPresentOrElse(
                                locale -> details.expectObject()
                                        .get("title")
                                        .text()
                                        .ifPresent(title -> titles.put(locale, title)),
                                () -> details.error(
                                        "\"%s\" is not a locale.".formatted(tag), "Write a tag such as en-US.")));
        return titles;
    }

    private Map<String, PayloadSchema> results(SourceNode responses) {
        var results = new HashMap<String, PayloadSchema>();
        responses.expectObject().fields().forEach((code, response) -> {
            if (!code.matches("[1-5](\\d\\d|XX)|default|x-.*")) {
                response.error("\"%s\" is not a status code.".formatted(code), "Write one such as 200.");
            }
            SourceNode body = content(response);
            Optional<PayloadSchema> schema = schema(body);
            schema.ifPresent(found -> results.put(code, found));
            checkExamples(body, schema, "result");
        });
        return results;
    }

    private SourceNode content(SourceNode owner) {
        SourceNode content =
                resolveReference(owner).expectObject().get("content").expectObject();
        content.fields().forEach((type, other) -> {
            if (!type.equals(JSON)) {
                other.error("A task accepts and returns only " + JSON + ".", "Remove \"" + type + "\".");
            }
        });
        return content.get(JSON).expectObject();
    }

    private Optional<PayloadSchema> schema(SourceNode body) {
        return body.has("schema") ? PayloadSchema.read(body.get("schema"), root) : Optional.empty();
    }

    private void checkExamples(SourceNode body, Optional<PayloadSchema> schema, String name) {
        Map<String, SourceNode> examples = body.get("examples").expectObject().fields();
        if (examples.size() > MAX_EXAMPLES) {
            body.get("examples").warn("A task can have at most " + MAX_EXAMPLES + " examples.", "Remove some.");
        }
        Stream.concat(
                        examples.values().stream()
                                .limit(MAX_EXAMPLES)
                                .map(example ->
                                        resolveReference(example).expectObject().get("value")),
                        Stream.of(body.get("example")).filter(SourceNode::isPresent))
                .forEach(value -> {
                    if (!value.isPresent()) {
                        value.warn("The example has no \"value\".", "Give it one.");
                    } else {
                        schema.flatMap(found -> found.firstViolation(value.toJson(), name))
                                .ifPresent(problem -> value.warn(
                                        "The example does not fit its schema: " + problem, "Correct one of the two."));
                    }
                });
    }

    /** Follows a {@code $ref}, because a body, a response or an example may be defined under {@code components}. */
    private SourceNode resolveReference(SourceNode node) {
        return node.has("$ref") ? PayloadSchema.resolveReference(node.get("$ref"), root) : node;
    }
}

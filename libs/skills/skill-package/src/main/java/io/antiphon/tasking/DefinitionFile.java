package io.antiphon.tasking;

import io.antiphon.messages.tasks.TaskId;
import io.antiphon.schemas.PayloadSchema;
import io.antiphon.locales.Locales;
import io.antiphon.skillpackage.Node;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one OpenAPI document, and reports where it breaks the restrictions on a task's. */
final class DefinitionFile {
    static final String JSON = "application/json";

    private static final String SCOPE = "x-amzn-alexa-access-scope";
    private static final List<String> OTHER_METHODS =
            List.of("get", "put", "patch", "delete", "head", "options", "trace");
    private static final int MOST_EXAMPLES = 5;

    private final Node root;

    DefinitionFile(Node root) {
        this.root = root;
    }

    /** The id is the one that the file is named for. */
    Optional<TaskDefinition> read(TaskId id) {
        if (!root.requireObject()) {
            return Optional.empty();
        }
        if (!root.get("openapi").text().orElse("").startsWith("3.")) {
            root.get("openapi").error("A task is defined in OpenAPI 3.", "Write \"openapi\": \"3.0.0\".");
        }
        Node info = root.get("info").object();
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

        Node paths = root.get("paths").object();
        paths.fields().forEach((name, other) -> {
            if (!name.equals("/" + id.name())) {
                other.error(
                        "The file is named for the task %s, and can have only that path.".formatted(id.name()),
                        "Name the path /%s, or give \"%s\" a file of its own.".formatted(id.name(), name));
            }
        });
        Node path = paths.get("/" + id.name()).object();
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

        Node body = content(path.get("post").object().get("requestBody"));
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

    private static Map<Locale, String> titles(Node info) {
        var titles = new LinkedHashMap<Locale, String>();
        info.get("title").required("The task's info").ifPresent(title -> titles.put(Locale.ROOT, title));
        info.get("x-amzn-display-details")
                .object()
                .fields()
                .forEach((tag, details) -> Locales.parse(tag)
                        .ifPresentOrElse(
                                locale -> details.object()
                                        .get("title")
                                        .text()
                                        .ifPresent(title -> titles.put(locale, title)),
                                () -> details.error(
                                        "\"%s\" is not a locale.".formatted(tag), "Write a tag such as en-US.")));
        return titles;
    }

    private Map<String, PayloadSchema> results(Node responses) {
        var results = new HashMap<String, PayloadSchema>();
        responses.object().fields().forEach((code, response) -> {
            if (!code.matches("[1-5](\\d\\d|XX)|default|x-.*")) {
                response.error("\"%s\" is not a status code.".formatted(code), "Write one such as 200.");
            }
            Node body = content(response);
            Optional<PayloadSchema> schema = schema(body);
            schema.ifPresent(found -> results.put(code, found));
            checkExamples(body, schema, "result");
        });
        return results;
    }

    private Node content(Node owner) {
        Node content = followed(owner).object().get("content").object();
        content.fields().forEach((type, other) -> {
            if (!type.equals(JSON)) {
                other.error("A task takes and gives only " + JSON + ".", "Remove \"" + type + "\".");
            }
        });
        return content.get(JSON).object();
    }

    private Optional<PayloadSchema> schema(Node body) {
        return body.has("schema") ? PayloadSchema.read(body.get("schema"), root) : Optional.empty();
    }

    private void checkExamples(Node body, Optional<PayloadSchema> schema, String name) {
        Map<String, Node> examples = body.get("examples").object().fields();
        if (examples.size() > MOST_EXAMPLES) {
            body.get("examples").warn("A task can have at most " + MOST_EXAMPLES + " examples.", "Remove some.");
        }
        Stream.concat(
                        examples.values().stream()
                                .limit(MOST_EXAMPLES)
                                .map(example -> followed(example).object().get("value")),
                        Stream.of(body.get("example")).filter(Node::isPresent))
                .forEach(value -> {
                    if (!value.isPresent()) {
                        value.warn("The example has no \"value\".", "Give it one.");
                    } else {
                        schema.flatMap(found -> found.fault(value.toJson(), name))
                                .ifPresent(fault -> value.warn(
                                        "The example does not fit its schema: " + fault, "Correct one of the two."));
                    }
                });
    }

    /** A body, a response or an example may stand under {@code components} too. */
    private Node followed(Node node) {
        return node.has("$ref") ? PayloadSchema.target(node.get("$ref"), root) : node;
    }
}

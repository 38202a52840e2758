package io.antiphon.taskdefinitions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.antiphon.messages.tasks.TaskId;
import io.antiphon.schemas.PayloadSchema;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.skillpackage.source.SourceNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The tasks that Amazon defines, such as {@code AMAZON.PrintPDF}. Any skill may offer them. */
final class BuiltInTasks {
    static final Map<TaskId, TaskDefinition> ALL = read();

    private BuiltInTasks() {}

    private static Map<TaskId, TaskDefinition> read() {
        try (InputStream file = requireNonNull(BuiltInTasks.class.getResourceAsStream("built-in.yaml"))) {
            SourceNode root = SourceFile.parse(
                            "built-in.yaml", new String(file.readAllBytes(), UTF_8), new FindingCollector())
                    .orElseThrow();
            var all = new LinkedHashMap<TaskId, TaskDefinition>();
            root.get("tasks").fields().forEach((name, task) -> {
                String title = task.get("title").text().orElseThrow();
                PayloadSchema input =
                        PayloadSchema.read(task.get("input"), root).orElseThrow();
                var id = new TaskId(name, 1);
                all.put(
                        id,
                        new TaskDefinition(
                                id,
                                true,
                                Map.of(Locale.ROOT, title),
                                title,
                                List.of(),
                                Optional.of(input),
                                Map.of(),
                                document(name, title, input)));
            });
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode document(String name, String title, PayloadSchema input) {
        ObjectNode document = JsonNodeFactory.instance.objectNode().put("openapi", "3.1.0");
        document.putObject("info").put("title", title).put("version", "1");
        document.putObject("paths")
                .putObject("/" + name)
                .putObject("post")
                .putObject("requestBody")
                .putObject("content")
                .putObject(TaskDefinitionParser.JSON)
                .set("schema", input.json());
        return document;
    }
}

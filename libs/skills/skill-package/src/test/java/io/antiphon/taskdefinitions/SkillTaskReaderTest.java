package io.antiphon.taskdefinitions;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.messages.tasks.StartConnectionDirective;
import io.antiphon.messages.tasks.TaskId;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SkillTaskReaderTest {
    private static final String DEFINITION = """
    openapi: 3.0.0
    info: {title: Count, version: "1", x-amzn-alexa-access-scope: public}
    paths:
      /Count:
        post:
          requestBody:
            content:
              application/json:
                schema: {$ref: "#/components/schemas/Input"}
                examples: {short: {value: {from: 3}}}
          responses: {"200": {description: Done}}
    components:
      schemas:
        Input:
          properties:
            from: {type: number, minimum: 0, exclusiveMinimum: true}
            note: {type: string, nullable: true}
            loud: {type: boolean}
            steps: {type: array, items: {type: integer}}
    """;

    private final FindingCollector findings = new FindingCollector();

    @Test
    void schemaIsReadAsOpenApiMeansIt() {
        TaskDefinition task = read("Count.1", DEFINITION).get(new TaskId("Count", 1));

        assertThat(findings.sorted()).isEmpty();
        assertThat(task.findInputError(json("{'from': 0.5, 'note': null}"))).isEmpty();
        assertThat(task.findInputError(json("{'from': 0}")).orElseThrow()).startsWith("input.from");
    }

    @Test
    void queryIsConvertedByTheSchema() {
        TaskDefinition task = read("Count.1", DEFINITION).get(new TaskId("Count", 1));

        assertThat(task.inputFromQuery(Map.of(
                        "from",
                        List.of("2.5"),
                        "note",
                        List.of("7"),
                        "loud",
                        List.of("true"),
                        "steps",
                        List.of("1", "x"),
                        "utm",
                        List.of("y"))))
                .isEqualTo(json("{'from': 2.5, 'note': '7', 'loud': true, 'steps': [1, 'x']}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    3.0.0               | "2.0"                | 1  | OpenAPI 3
    version: "1"        | version: "1.5"       | 2  | info.version must be 1
    scope: public       | scope: open          | 2  | access scope
    /Count:             | /Other:              | 4  | only that path
    `    post:`         | `    get:`           | 5  | only the method post
    application/json    | text/plain           | 8  | only application/json
    `#/components/`     | other.yaml#/         | 9  | within this file
    "200"               | fine                 | 11 | not a status code
    """)
    void faultHasItsLine(String right, String wrong, int line, String message) {
        assertThat(read("Count.1", DEFINITION.replace(right, wrong))).isEmpty();

        assertThat(findings.sorted())
                .anySatisfy(finding -> assertThat(finding.toString())
                        .startsWith("task.yaml:" + line + ": error")
                        .contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    {from: 3}          | {from: many}     | does not fit its schema: input.from
    {value: {from: 3}} | {summary: Short} | has no "value"
    """)
    void faultyExampleIsAWarningAndTheTaskIsStillOffered(String right, String wrong, String message) {
        assertThat(read("Count.1", DEFINITION.replace(right, wrong))).isNotEmpty();

        assertThat(findings.sorted())
                .singleElement()
                .asString()
                .startsWith("task.yaml:10: warning")
                .contains(message);
    }

    @Test
    void fileMustBeNamedForItsTaskAndVersion() {
        assertThat(read("Count", DEFINITION)).isEmpty();
        assertThat(findings.sorted()).singleElement().asString().contains("CountDown.1.json");
    }

    @Test
    void publicSamplesOfAmazonsTasksFitOurSchemas() throws IOException {
        int checked = 0;
        for (Path file : Corpus.jsonFiles("tasks")) {
            var reply = Reply.silence()
                    .with(new Attachment.Directive(JsonMapper.shared()
                            .readTree(Files.readAllBytes(file))
                            .asObject()));
            TaskRequest request = StartConnectionDirective.findIn(reply)
                    .map(StartConnectionDirective::request)
                    .filter(each -> BuiltInTasks.ALL.containsKey(each.task()))
                    .orElse(null);
            if (request != null) {
                assertThat(BuiltInTasks.ALL.get(request.task()).findInputError(request.input()))
                        .as(file.toString())
                        .isEmpty();
                checked++;
            }
        }
        assertThat(checked).isGreaterThanOrEqualTo(BuiltInTasks.ALL.size());
    }

    @Test
    void keywordsBesideAReferenceHoldAsWellAsItsTargets() {
        TaskDefinition task = read(
                        "Count.1", DEFINITION.replace("/Input\"}", "/Input\", properties: {to: {type: integer}}}"))
                .get(new TaskId("Count", 1));

        assertThat(task.findInputError(json("{'from': 1, 'to': 2}"))).isEmpty();
        assertThat(task.findInputError(json("{'from': 0, 'to': 2}")).orElseThrow())
                .startsWith("input.from");
        assertThat(task.findInputError(json("{'from': 1, 'to': 'x'}")).orElseThrow())
                .startsWith("input.to");
    }

    private Map<TaskId, TaskDefinition> read(String name, String yaml) {
        return SkillTaskReader.read(
                List.of(Map.entry(
                        name, SourceFile.parse("task.yaml", yaml, findings).orElseThrow())),
                List.of());
    }

    private static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replace('\'', '"'));
    }
}

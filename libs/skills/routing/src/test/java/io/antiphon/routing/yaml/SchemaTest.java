package io.antiphon.routing.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateVariables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the schema for editors in step with the reader. */
class SchemaTest {

    private static final Path ROOT = Path.of("../../..");
    private static final JsonNode SCHEMA = JsonMapper.shared().readTree(ROOT.resolve("docs/skill.schema.json"));

    @Test
    void schemaHasTheFieldsThatAreRead() {
        Map.of(
                        "/properties",
                        SkillYamlReader.FIELDS.names(),
                        "/$defs/state/properties",
                        SkillYamlReader.STATE.names(),
                        "/$defs/doings/properties",
                        YamlActionReader.ACTION_FIELDS,
                        "/$defs/doings/properties/timer/properties",
                        AlertActionReader.TIMER.names(),
                        "/$defs/doings/properties/remind/properties",
                        AlertActionReader.REMIND.names(),
                        "/$defs/doings/properties/list/properties",
                        ListActionReader.FIELDS.names(),
                        "/$defs/doings/properties/startTask/properties",
                        TaskActionReader.START.names(),
                        "/$defs/doings/properties/completeTask/properties",
                        TaskActionReader.COMPLETE.names(),
                        "/$defs/doings/properties/handOver/properties",
                        AcdlActionReader.HAND_OVER.names(),
                        "/$defs/call/properties",
                        BackendCallAction.FIELDS.names())
                .forEach((pointer, names) ->
                        assertThat(SCHEMA.at(pointer).propertyNames()).containsExactlyInAnyOrderElementsOf(names));
    }

    @ParameterizedTest
    @ValueSource(strings = {"counter", "bank-balance", "kitchen", "countdown", "rocket", "shopping-list"})
    void schemaAcceptsAnExampleAndRefusesATypoInIt(String example) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(SCHEMA);
        String yaml = Files.readString(ROOT.resolve("examples").resolve(example).resolve("skill.yaml"));
        Function<String, JsonNode> json =
                text -> JsonTemplate.read(SourceFile.parse("skill.yaml", text.replace("{{", ""), new FindingCollector())
                                .orElseThrow())
                        .fill(TemplateVariables.NONE);

        assertThat(schema.validate(json.apply(yaml))).isEmpty();
        assertThat(schema.validate(json.apply(yaml.replace(" say:", " sya:")))).isNotEmpty();
    }
}

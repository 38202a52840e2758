package io.antiphon.flow.script;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.JsonFile;
import io.antiphon.templates.Shape;
import io.antiphon.templates.Variables;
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
                        Script.FIELDS.names(),
                        "/$defs/state/properties",
                        Script.STATE.names(),
                        "/$defs/doings/properties",
                        ActionReader.DOINGS,
                        "/$defs/doings/properties/timer/properties",
                        AlertParts.TIMER.names(),
                        "/$defs/doings/properties/remind/properties",
                        AlertParts.REMIND.names(),
                        "/$defs/doings/properties/list/properties",
                        ListPart.FIELDS.names(),
                        "/$defs/doings/properties/startTask/properties",
                        TaskParts.START.names(),
                        "/$defs/doings/properties/completeTask/properties",
                        TaskParts.COMPLETE.names(),
                        "/$defs/doings/properties/handOver/properties",
                        ApiParts.HAND_OVER.names(),
                        "/$defs/call/properties",
                        BackendCall.FIELDS.names())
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
                text -> Shape.read(JsonFile.parse("skill.yaml", text.replace("{{", ""), new Findings())
                                .orElseThrow())
                        .fill(Variables.NONE);

        assertThat(schema.validate(json.apply(yaml))).isEmpty();
        assertThat(schema.validate(json.apply(yaml.replace(" say:", " sya:")))).isNotEmpty();
    }
}

package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.TestPackages.assertFindings;
import static io.antiphon.skillpackage.TestPackages.model;
import static io.antiphon.skillpackage.TestPackages.readModel;
import static io.antiphon.skillpackage.TestPackages.samples;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.DelegationStrategy;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType.Value;
import io.antiphon.skillpackage.PackageReadResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JovoModelConverterTest {

    @ParameterizedTest
    @ValueSource(strings = {"""
            {"invocation": "ferry desk",
             "intents": [{"name": "Book", "phrases": ["{seats} to {port}"], "inputs": [
               {"name": "seats", "type": {"dialogflow": "@sys.any", "alexa": "AMAZON.NUMBER"}},
               {"name": "port", "type": "Port"}]}],
             "inputTypes": [{"name": "Port", "values": [
               {"value": "Oban", "key": "ob", "synonyms": ["town"]}, {"value": "Mull"}]}]}
            """, """
            {"version": "4.0", "invocation": {"googleAssistant": "Ferries", "alexa": "ferry desk"},
             "intents": {"Book": {"phrases": ["{seats} to {port}"], "entities": {
               "seats": {"type": {"dialogflow": "@sys.number"}},
               "port": {"type": {"nlpjs": "Port"}}}}},
             "entityTypes": {"Port": {"values": [{"value": "Oban", "id": "ob", "synonyms": ["town"]}, "Mull"]}}}
            """})
    void bothVersionsGiveTheSameModel(String json) {
        PackageReadResult result = readModel(json);

        assertFindings(result);
        InteractionModel model = model(result);
        assertThat(model.invocationName()).isEqualTo("ferry desk");
        assertThat(samples(model, "Book")).containsExactly("{seats} to {port}");
        assertThat(model.intents().getFirst().slots())
                .map(SlotDefinition::type)
                .containsExactly("AMAZON.NUMBER", "Port");
        assertThat(model.types().get("Port").values())
                .containsExactly(new Value("Oban", "ob", List.of("town")), new Value("Mull", null, List.of()));
    }

    @Test
    void alexaSectionsOverrideAndAdd() {
        PackageReadResult result = readModel("""
                {"invocation": "ferry desk",
                 "intents": {
                   "Agree": {"phrases": ["aye"], "alexa": {"name": "AMAZON.YesIntent"}},
                   "Book": {"phrases": ["unused"], "alexa": {"samples": ["on {day}"]}, "entities": {
                     "day": {"type": "AMAZON.DATE", "alexa": {"multipleValues": {"enabled": true}}}}}},
                 "alexa": {"interactionModel": {
                   "languageModel": {"intents": [
                     {"name": "AMAZON.YesIntent", "samples": ["go ahead"]}, {"name": "AMAZON.StopIntent"}]},
                   "dialog": {"intents": [{"name": "Book", "delegationStrategy": "ALWAYS"}]}}}}
                """);

        assertFindings(result);
        InteractionModel model = model(result);
        assertThat(model.intents())
                .map(IntentDefinition::name)
                .containsExactly("AMAZON.YesIntent", "Book", "AMAZON.StopIntent");
        assertThat(samples(model, "AMAZON.YesIntent")).containsExactly("aye", "go ahead");
        assertThat(samples(model, "Book")).containsExactly("on {day}");
        assertThat(model.intents().get(1).slots().getFirst().multipleValues()).isTrue();
        assertThat(model.dialog().intents().get("Book").delegationStrategy()).isEqualTo(DelegationStrategy.ALWAYS);
    }

    @Test
    void slotsWithoutAnAlexaTypeStillGetOne() {
        PackageReadResult result = readModel("""
                {"invocation": "ferry desk", "intents": [{"name": "Book",
                  "phrases": ["{number_1} on {deck} for {car}"],
                  "inputs": [{"name": "deck", "values": [{"value": "upper"}]},
                             {"name": "car", "type": {"dialogflow": "@sys.license-plate"}}]}],
                 "dialogflow": {}}
                """);

        assertFindings(
                result, "2 warning read as AMAZON.NUMBER", "4 warning accepts any text", "5 warning \"dialogflow\"");
        assertThat(model(result).intents().getFirst().slots())
                .map(SlotDefinition::type)
                .containsExactly("Book_deck", "AMAZON.SearchQuery", "AMAZON.NUMBER");
        assertThat(model(result).types().get("Book_deck").values())
                .map(Value::name)
                .containsExactly("upper");
    }

    @Test
    void errorsAreReportedOnTheLinesOfTheJovoFile() {
        PackageReadResult result = readModel("""
                {"invocation": "ferry desk", "intents": {
                  "Book": {"entities": {"port": {"type": "Port"}},
                           "phrases": ["to {harbor}"]},
                  "Leave": {"phrases": "bye"}}}
                """);

        assertFindings(
                result, "2 error is not defined", "3 error does not declare", "4 error \"phrases\" must be a list");
    }
}

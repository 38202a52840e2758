package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.TestPackages.assertFindings;
import static io.antiphon.skillpackage.TestPackages.model;
import static io.antiphon.skillpackage.TestPackages.readModel;
import static io.antiphon.skillpackage.TestPackages.samples;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.DialogModel;
import io.antiphon.interactionmodel.FallbackSensitivity;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SampleUtterance;
import io.antiphon.interactionmodel.SampleUtterance.SlotRef;
import io.antiphon.interactionmodel.SampleUtterance.Words;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.interactionmodel.SlotType.Value;
import io.antiphon.skillpackage.PackageReadResult;
import io.antiphon.skillpackage.TestPackages;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InteractionModelReaderTest {

    @Test
    void modelGivesIntentsSlotsAndTypes() {
        PackageReadResult result = readModel("""
                {"invocationName": "ferry desk",
                 "modelConfiguration": {"fallbackIntentSensitivity": {"level": "HIGH"}},
                 "intents": [{"name": "Book",
                   "slots": [
                     {"name": "port", "type": "Port", "multipleValues": {"enabled": true}, "samples": ["to {port}"]},
                     {"name": "seats", "type": "AMAZON.NUMBER"}],
                   "samples": [" book  {two|seats} seats to { port }"]}],
                 "types": [
                   {"name": "Port", "values": [
                     {"id": 7, "name": {"value": "Oban", "synonyms": ["the mainland"]}},
                     {"id": null, "name": {"value": 42}}]},
                   {"name": "AMAZON.City", "valueSupplier": {"values": [{"name": {"value": "Tobermory"}}]}}]}
                """);

        assertFindings(result);
        InteractionModel model = model(result);
        IntentDefinition book = model.intent("Book").orElseThrow();
        var parts = List.<SampleUtterance.Part>of(
                new Words("book"), new SlotRef("seats"), new Words("seats to"), new SlotRef("port"));
        var answer = new SampleUtterance(List.of(new Words("to"), new SlotRef("port")), "en-US.json", 5);
        assertThat(book.samples()).containsExactly(new SampleUtterance(parts, "en-US.json", 7));
        assertThat(book.slots())
                .containsExactly(
                        new SlotDefinition("port", "Port", true, List.of(answer)),
                        new SlotDefinition("seats", "AMAZON.NUMBER", false, List.of()));
        assertThat(model.types().get("Port").values())
                .containsExactly(new Value("Oban", "7", List.of("the mainland")), new Value("42", null, List.of()));
        assertThat(model.types().get("AMAZON.City").values()).containsExactly(new Value("Tobermory", null, List.of()));
        assertThat(model.fallbackSensitivity()).isEqualTo(FallbackSensitivity.HIGH);
        assertThat(model.dialog()).isEqualTo(DialogModel.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "{\"languageModel\": %s}",
                "{\"interactionModel\": %s}",
                "{\"interactionModel\": {\"languageModel\": %s}, \"version\": \"3\"}"
            })
    void wrappersAreOptional(String wrapper) {
        PackageReadResult result = readModel(wrapper.formatted("""
                {"invocationName": "ferry desk", "types": null, "intents": [{"name": "Go", "samples": ["go"]}]}"""));

        assertFindings(result);
        assertThat(samples(model(result), "Go")).containsExactly("go");
    }

    @Test
    void everyErrorIsReportedInOneRunOnItsLine() {
        PackageReadResult result = readModel("""
                {"invocationName": "ferry desk", "intents": [
                  {"name": "Book",
                   "slots": [{"name": "port", "type": "Prot"},
                             {"name": "port", "type": "Port"},
                             {"name": "day"}],
                   "samples": ["to {prt}",
                               "to {port"]},
                  {"name": "Book", "samples": "again"},
                  {"samples": ["nameless"]},
                  "Cancel"],
                 "types": [{"name": "Port", "values": [{"id": "a"}]},
                           {"name": "Port", "values": {}}]}
                """);

        assertThat(result.usable()).isFalse();
        assertFindings(
                new PackageReadResult(result.skill(), result.errors()),
                "3 error which is not defined. Did you mean \"Port\"?",
                "4 error slot \"port\" is a duplicate of the one on line 3",
                "5 error The slot \"day\" has no \"type\"",
                "6 error does not declare. Did you mean \"port\"?",
                "7 error has an unmatched brace",
                "8 error \"samples\" must be a list, not text",
                "8 error intent \"Book\" is a duplicate of the one on line 2",
                "9 error The intent has no \"name\"",
                "10 error Each item of \"intents\" must be an object",
                "11 error The slot value has no \"value\"",
                "12 error \"values\" must be a list, not an object",
                "12 error slot type \"Port\" is a duplicate");
    }

    @Test
    void doubtfulContentWarnsAndStaysUsable() {
        PackageReadResult result = readModel("""
                {"intents": [
                  {"name": "Book", "samples": ["go", ""],
                   "slots": [{"name": "seats", "type": "AMAZON.Number"},
                             {"name": "boat", "type": "AMAZON.Boat"}]},
                  {"name": "Leave", "samples": ["Go"]},
                  {"name": "Quiet", "sampels": ["hush"]},
                  {"name": "AMAZON.HelpIntnet"}],
                 "types": [{"name": "Port", "valueSupplier": {"type": "CatalogValueSupplier"}},
                           {"name": "Deck"}]}
                """);

        assertFindings(
                result,
                "1 warning no invocation name",
                "2 warning sample is empty",
                "3 warning read as \"AMAZON.NUMBER\"",
                "4 warning \"AMAZON.Boat\" is not a built-in slot type",
                "5 warning in both \"Book\" and \"Leave\"",
                "6 warning Did you mean \"samples\"?",
                "6 warning has no samples",
                "7 warning Did you mean \"AMAZON.HelpIntent\"?",
                "8 warning catalog",
                "9 warning has no values");
        assertThat(model(result).intents().getFirst().slots().getFirst().type()).isEqualTo("AMAZON.NUMBER");
    }

    @Test
    void typeOfFiftyThousandValuesIsReadWhole() {
        String values = IntStream.range(0, 50_000)
                .mapToObj(
                        i -> "{\"id\": %s, \"name\": {\"value\": \"pier %s\", \"synonyms\": [\"p\"]}}".formatted(i, i))
                .collect(joining(",\n"));

        PackageReadResult result =
                readModel("{\"intents\": [], \"types\": [{\"name\": \"Pier\", \"values\": [" + values + "]}]}");

        assertThat(model(result).types().get("Pier").values())
                .hasSize(50_000)
                .endsWith(new Value("pier 49999", "49999", List.of("p")));
    }

    @Test
    void listOfRepeatedErrorsIsTruncated() {
        PackageReadResult result = readModel("{\"intents\": [" + "1,\n".repeat(5000) + "]}");

        assertThat(result.errors()).hasSize(1001);
        assertThat(result.errors().getLast().message()).isEqualTo("Only the first 1000 errors are listed.");
    }

    @Test
    void samplesThatMatchTheSameTextAreSharedWhateverTheirSpellingAndSlotNames() {
        PackageReadResult result = TestPackages.readModel("""
                {"interactionModel": {"languageModel": {"invocationName": "ferry desk", "intents": [
                  {"name": "Book", "slots": [{"name": "a", "type": "AMAZON.DATE"}], "samples": ["check-in", "on {a}"]},
                  {"name": "Board", "samples": ["Check in!"]},
                  {"name": "Move", "slots": [{"name": "b", "type": "AMAZON.DATE"}], "samples": ["on {b}"]},
                  {"name": "Pier", "slots": [{"name": "a", "type": "AMAZON.NUMBER"}], "samples": ["on {a}"]}]}}}
                """);

        TestPackages.assertFindings(
                result, "3 warning in both \"Book\" and \"Board\"", "4 warning in both \"Book\" and \"Move\"");
    }
}

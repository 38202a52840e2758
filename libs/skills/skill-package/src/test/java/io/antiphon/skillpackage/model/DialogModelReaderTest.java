package io.antiphon.skillpackage.model;

import static io.antiphon.skillpackage.TestPackages.assertFindings;
import static io.antiphon.skillpackage.TestPackages.model;
import static io.antiphon.skillpackage.TestPackages.readModel;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.DelegationStrategy;
import io.antiphon.interactionmodel.DialogPrompt;
import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.SlotDialog;
import io.antiphon.interactionmodel.SlotValidation;
import io.antiphon.interactionmodel.SlotValidation.Offset;
import io.antiphon.skillpackage.PackageReadResult;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;

class DialogModelReaderTest {

    private static final DialogPrompt ASK = new DialogPrompt(List.of(new DialogPrompt.PlainText("Which day?")));
    private static final DialogPrompt SURE =
            new DialogPrompt(List.of(new DialogPrompt.Ssml("<speak>On {day}<break/>?</speak>")));

    /** The dialog starts on line 1, so that findings count from it. */
    private static PackageReadResult readDialog(String dialog) {
        return readModel("{\"dialog\": " + dialog + """
                , "languageModel": {"invocationName": "ferry desk", "intents": [
                  {"name": "Book", "samples": ["book"], "slots": [{"name": "day", "type": "AMAZON.DATE"}]},
                  {"name": "Refund", "samples": ["refund"]}]},
                "prompts": [
                  {"id": "ask", "variations": [{"type": "PlainText", "value": "Which day?"}]},
                  {"id": "sure", "variations": [{"type": "SSML", "value": "On {day}<break/>?"}]}]}
                """);
    }

    @Test
    void promptsAndStrategiesAreResolved() {
        PackageReadResult result = readDialog("""
                {"delegationStrategy": "ALWAYS", "intents": [
                  {"name": "Book", "confirmationRequired": true, "prompts": {"confirmation": "sure"},
                   "slots": [{"name": "day", "elicitationRequired": true, "prompts": {"elicitation": "ask"}}]},
                  {"name": "Refund", "delegationStrategy": "SKILL_RESPONSE"}]}
                """);

        assertFindings(result);
        var day = new SlotDialog("day", true, ASK, false, DialogPrompt.NONE, List.of());
        assertThat(model(result).dialog().intents().values())
                .containsExactly(
                        new IntentDialog("Book", DelegationStrategy.ALWAYS, true, SURE, List.of(day)),
                        new IntentDialog(
                                "Refund", DelegationStrategy.SKILL_RESPONSE, false, DialogPrompt.NONE, List.of()));
    }

    @Test
    void everyValidationRuleIsRead() {
        PackageReadResult result = readDialog("""
                {"intents": [{"name": "Book", "slots": [{"name": "day", "validations": [
                  {"prompt": "ask", "type": "hasEntityResolutionMatch"},
                  {"prompt": "ask", "type": "isInSet", "values": ["a", 2]},
                  {"prompt": "ask", "type": "isNotInSet", "values": ["b"]},
                  {"prompt": "ask", "type": "isGreaterThan", "value": "1"},
                  {"prompt": "ask", "type": "isGreaterThanOrEqualTo", "value": 2},
                  {"prompt": "ask", "type": "isLessThan", "value": "3"},
                  {"prompt": "ask", "type": "isLessThanOrEqualTo", "value": "4"},
                  {"prompt": "ask", "type": "isInDuration", "start": "-P1DT2H", "end": "P2W"},
                  {"prompt": "ask", "type": "isNotInDuration", "end": "PT30M"}]}]}]}
                """);

        assertFindings(result);
        IntentDialog book = model(result).dialog().intent("Book").orElseThrow();
        assertThat(book.slot("day").orElseThrow().validations())
                .containsExactly(
                        new SlotValidation.HasEntityResolutionMatch(ASK),
                        new SlotValidation.InSet(List.of("a", "2"), ASK),
                        new SlotValidation.NotInSet(List.of("b"), ASK),
                        new SlotValidation.GreaterThan("1", ASK),
                        new SlotValidation.GreaterThanOrEqualTo("2", ASK),
                        new SlotValidation.LessThan("3", ASK),
                        new SlotValidation.LessThanOrEqualTo("4", ASK),
                        new SlotValidation.InDuration(
                                new Offset(Period.ofDays(-1), Duration.ofHours(-2)),
                                new Offset(Period.ofDays(14), Duration.ZERO),
                                ASK),
                        new SlotValidation.NotInDuration(null, new Offset(Period.ZERO, Duration.ofMinutes(30)), ASK));
    }

    @Test
    void brokenReferencesAndRulesAreNamed() {
        PackageReadResult result = readDialog("""
                {"delegationStrategy": "SOMETIMES", "intents": [
                  {"name": "Bok"},
                  {"name": "Refund", "confirmationRequired": true},
                  {"name": "Book", "slots": [
                    {"name": "port"},
                    {"name": "day", "elicitationRequired": true, "prompts": {"elicitation": "asc"}, "validations": [
                      {"type": "isOdd"},
                      {"type": "isLessThan", "prompt": "ask"},
                      {"type": "isInDuration", "prompt": "ask", "end": "a week"},
                      {"type": "hasEntityResolutionMatch", "prompt": "gone"}]}]}]}
                """);

        assertFindings(
                result,
                "1 warning cannot be \"SOMETIMES\"",
                "2 error Did you mean \"Book\"?",
                "3 warning no prompt to confirm the intent \"Refund\"",
                "5 error names the slot \"port\"",
                "6 error The prompt \"asc\" is not defined. Did you mean \"ask\"?",
                "7 warning \"isOdd\" is not supported",
                "8 error has no \"value\"",
                "9 error not an ISO 8601 duration",
                "10 warning The prompt \"gone\" is not defined");
    }

    @Test
    void malformedSsmlIsSpokenAsPlainText() {
        PackageReadResult result = readModel("""
                {"invocationName": "ferry desk", "intents": [{"name": "Eat", "samples": ["eat"]}],
                 "dialog": {"intents": [{"name": "Eat", "prompts": {"confirmation": "p"}}]},
                 "prompts": [{"id": "p", "variations": [{"type": "SSML", "value": "<speak>Fish & chips?</speak>"}]}]}
                """);

        assertFindings(result, "3 warning not well-formed");
        assertThat(model(result)
                        .dialog()
                        .intents()
                        .get("Eat")
                        .confirmationPrompt()
                        .variations())
                .containsExactly(new DialogPrompt.PlainText("Fish & chips?"));
    }
}

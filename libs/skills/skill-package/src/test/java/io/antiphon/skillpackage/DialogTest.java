package io.antiphon.skillpackage;

import io.antiphon.interactionmodel.DelegationStrategy;
import io.antiphon.interactionmodel.IntentDialog;
import io.antiphon.interactionmodel.Prompt;
import io.antiphon.interactionmodel.SlotDialog;
import io.antiphon.interactionmodel.Validation;
import static io.antiphon.skillpackage.Packages.assertFindings;
import static io.antiphon.skillpackage.Packages.model;
import static io.antiphon.skillpackage.Packages.readModel;
import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.interactionmodel.Validation.Offset;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;

class DialogTest {

    private static final Prompt ASK = new Prompt(List.of(new Prompt.PlainText("Which day?")));
    private static final Prompt SURE = new Prompt(List.of(new Prompt.Ssml("<speak>On {day}<break/>?</speak>")));

    /** The dialog starts on line 1, so that findings count from it. */
    private static Reading readDialog(String dialog) {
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
        Reading reading = readDialog("""
                {"delegationStrategy": "ALWAYS", "intents": [
                  {"name": "Book", "confirmationRequired": true, "prompts": {"confirmation": "sure"},
                   "slots": [{"name": "day", "elicitationRequired": true, "prompts": {"elicitation": "ask"}}]},
                  {"name": "Refund", "delegationStrategy": "SKILL_RESPONSE"}]}
                """);

        assertFindings(reading);
        var day = new SlotDialog("day", true, ASK, false, Prompt.NONE, List.of());
        assertThat(model(reading).dialog().intents().values())
                .containsExactly(
                        new IntentDialog("Book", DelegationStrategy.ALWAYS, true, SURE, List.of(day)),
                        new IntentDialog("Refund", DelegationStrategy.SKILL_RESPONSE, false, Prompt.NONE, List.of()));
    }

    @Test
    void everyValidationRuleIsRead() {
        Reading reading = readDialog("""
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

        assertFindings(reading);
        IntentDialog book = model(reading).dialog().intent("Book").orElseThrow();
        assertThat(book.slot("day").orElseThrow().validations())
                .containsExactly(
                        new Validation.HasEntityResolutionMatch(ASK),
                        new Validation.InSet(List.of("a", "2"), ASK),
                        new Validation.NotInSet(List.of("b"), ASK),
                        new Validation.GreaterThan("1", ASK),
                        new Validation.GreaterThanOrEqualTo("2", ASK),
                        new Validation.LessThan("3", ASK),
                        new Validation.LessThanOrEqualTo("4", ASK),
                        new Validation.InDuration(
                                new Offset(Period.ofDays(-1), Duration.ofHours(-2)),
                                new Offset(Period.ofDays(14), Duration.ZERO),
                                ASK),
                        new Validation.NotInDuration(null, new Offset(Period.ZERO, Duration.ofMinutes(30)), ASK));
    }

    @Test
    void brokenReferencesAndRulesAreNamed() {
        Reading reading = readDialog("""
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
                reading,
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
        Reading reading = readModel("""
                {"invocationName": "ferry desk", "intents": [{"name": "Eat", "samples": ["eat"]}],
                 "dialog": {"intents": [{"name": "Eat", "prompts": {"confirmation": "p"}}]},
                 "prompts": [{"id": "p", "variations": [{"type": "SSML", "value": "<speak>Fish & chips?</speak>"}]}]}
                """);

        assertFindings(reading, "3 warning not well-formed");
        assertThat(model(reading)
                        .dialog()
                        .intents()
                        .get("Eat")
                        .confirmationPrompt()
                        .variations())
                .containsExactly(new Prompt.PlainText("Fish & chips?"));
    }
}

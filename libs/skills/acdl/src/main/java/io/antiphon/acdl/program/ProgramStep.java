package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;
import java.util.Map;

/**
 * One step of a compiled sample. The next step in the list follows, unless the step names another. No step leads
 * backwards.
 */
public sealed interface ProgramStep {

    /** Waits for the user to say an event. */
    record Expect(SourcePosition at, Act act, UtteranceEvent event) implements ProgramStep {

        public enum Act {
            INVOKE,
            INFORM,
            AFFIRM,
            DENY
        }
    }

    /**
     * Asks for the prompts' parameters that have no value.
     *
     * @param ignoresEarlierValues whether to ask even if there is a value from earlier in the conversation
     */
    record Ask(List<ResponseWithPayload> prompts, boolean ignoresEarlierValues) implements ProgramStep {

        public List<ActionParameter> parameters() {
            return prompts.stream()
                    .flatMap(prompt -> prompt.parameters().stream())
                    .distinct()
                    .toList();
        }
    }

    /** Asks the user to confirm the prompts' parameters, or the whole action if the prompts have no parameters. */
    record Confirm(String action, List<ResponseWithPayload> prompts) implements ProgramStep {

        public List<ActionParameter> parameters() {
            return prompts.stream()
                    .flatMap(prompt -> prompt.parameters().stream())
                    .distinct()
                    .toList();
        }
    }

    /**
     * Calls an API.
     *
     * @param before how many times the sample has called each action before this step
     */
    record Call(SourcePosition at, String action, Map<String, RuntimeTerm> arguments, Map<String, Integer> before)
            implements ProgramStep {

        public int number() {
            return before.getOrDefault(action, 0);
        }
    }

    /**
     * Says a response that needs no particular answer.
     *
     * @param failed the action whose failure the response reports, or an empty string
     * @param offered the action that the response offers, or an empty string
     * @param carried the values that are carried over to the offered action's parameters
     */
    record Say(
            ResponseWithPayload prompt,
            String failed,
            NextAct then,
            String offered,
            Map<ActionParameter, RuntimeTerm> carried)
            implements ProgramStep {

        /** The act with which the response ends. */
        public enum NextAct {
            NOTHING,
            OFFER,
            REQ_ALT,
            REQ_MORE,
            BYE,
            /** The response has already asked the question of the next step. */
            QUESTION
        }
    }

    /** Continues with the next step if the condition is true, or else with the step {@code otherwise}. */
    record Branch(SourcePosition at, RuntimeTerm condition, int otherwise) implements ProgramStep {}

    /** Continues with one of a dialog's samples. */
    record Fork(List<Localized<Option>> options) implements ProgramStep {

        public record Option(SourcePosition at, RuntimeTerm when, int first) {}
    }

    record Jump(int to) implements ProgramStep {}

    /** Ends one sample of a called dialog, and continues in the caller. */
    record Return(String dialog, int sample, int to) implements ProgramStep {}

    record End() implements ProgramStep {}
}

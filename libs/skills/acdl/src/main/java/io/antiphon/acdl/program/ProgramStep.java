package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;
import java.util.Map;

/** One step of a sample. Unless it says otherwise the next in the list follows, and no step leads backwards. */
public sealed interface ProgramStep {

    /** The user speaks. */
    record Expect(SourcePosition at, Act act, UtteranceEvent event) implements ProgramStep {

        public enum Act {
            INVOKE,
            INFORM,
            AFFIRM,
            DENY
        }
    }

    /**
     * Those of the prompts' parameters that have no value are asked for.
     *
     * @param ignoresEarlierValues whether the sample asks although there may be a value from before, which then does not count
     */
    record Ask(List<StepPrompt> prompts, boolean ignoresEarlierValues) implements ProgramStep {

        public List<ActionParameter> parameters() {
            return prompts.stream()
                    .flatMap(prompt -> prompt.parameters().stream())
                    .distinct()
                    .toList();
        }
    }

    /** The user confirms the prompts' parameters or, if there are none, the whole action. */
    record Confirm(String action, List<StepPrompt> prompts) implements ProgramStep {

        public List<ActionParameter> parameters() {
            return prompts.stream()
                    .flatMap(prompt -> prompt.parameters().stream())
                    .distinct()
                    .toList();
        }
    }

    /** An API is called.
     *
     * @param before how often the sample has called each action by then */
    record Call(SourcePosition at, String action, Map<String, RuntimeTerm> arguments, Map<String, Integer> before)
            implements ProgramStep {

        public int number() {
            return before.getOrDefault(action, 0);
        }
    }

    /**
     * A response that needs no particular answer.
     *
     * @param failed the action whose failure it tells of, or empty
     * @param offered the action that it offers, or empty
     * @param carried values for that action's parameters
     */
    record Say(
            StepPrompt prompt, String failed, NextAct then, String offered, Map<ActionParameter, RuntimeTerm> carried)
            implements ProgramStep {

        /** The act that it ends with. */
        public enum NextAct {
            NOTHING,
            OFFER,
            REQ_ALT,
            REQ_MORE,
            BYE,
            /** It has put the question of the next step. */
            QUESTION
        }
    }

    record Branch(SourcePosition at, RuntimeTerm condition, int otherwise) implements ProgramStep {}

    /** One of a dialog's samples follows. */
    record Fork(List<Localized<Option>> options) implements ProgramStep {

        public record Option(SourcePosition at, RuntimeTerm when, int first) {}
    }

    record Jump(int to) implements ProgramStep {}

    /** The end of one of a dialog's samples. */
    record Return(String dialog, int sample, int to) implements ProgramStep {}

    record End() implements ProgramStep {}
}

package io.antiphon.acdl.program;

import io.antiphon.acdl.syntax.Place;
import java.util.List;
import java.util.Map;

/** One step of a sample. Unless it says otherwise the next in the list follows, and no step leads backwards. */
public sealed interface Step {

    /** The user speaks. */
    record Expect(Place at, Act act, Event event) implements Step {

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
     * @param anew whether the sample asks although there may be a value from before, which then does not count
     */
    record Ask(List<Prompt> prompts, boolean anew) implements Step {

        public List<Parameter> parameters() {
            return prompts.stream()
                    .flatMap(prompt -> prompt.parameters().stream())
                    .distinct()
                    .toList();
        }
    }

    /** The user confirms the prompts' parameters or, if there are none, the whole action. */
    record Confirm(String action, List<Prompt> prompts) implements Step {

        public List<Parameter> parameters() {
            return prompts.stream()
                    .flatMap(prompt -> prompt.parameters().stream())
                    .distinct()
                    .toList();
        }
    }

    /** An API is called.
     *
     * @param before how often the sample has called each action by then */
    record Call(Place at, String action, Map<String, Term> arguments, Map<String, Integer> before) implements Step {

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
    record Say(Prompt prompt, String failed, Then then, String offered, Map<Parameter, Term> carried) implements Step {

        /** The act that it ends with. */
        public enum Then {
            NOTHING,
            OFFER,
            REQ_ALT,
            REQ_MORE,
            BYE,
            /** It has put the question of the next step. */
            QUESTION
        }
    }

    record Branch(Place at, Term condition, int otherwise) implements Step {}

    /** One of a dialog's samples follows. */
    record Fork(List<Localised<Option>> options) implements Step {

        public record Option(Place at, Term when, int first) {}
    }

    record Jump(int to) implements Step {}

    /** The end of one of a dialog's samples. */
    record Return(String dialog, int sample, int to) implements Step {}

    record End() implements Step {}
}

package io.antiphon.acdl.program;

import static java.util.Objects.requireNonNull;

import io.antiphon.interactionmodel.SlotType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A skill's dialogs. Its first step is the choice among all the samples that a user can start.
 *
 * @param fingerprint changes whenever the steps may have
 * @param bindings where each slot goes: to the first call of each action that takes it
 * @param shapes of all that users can give
 */
public record Program(
        String fingerprint,
        List<Step> steps,
        Map<String, Action> actions,
        Map<Term.Heard, List<Term.Given>> bindings,
        Map<Parameter, SlotShape> shapes,
        Settings settings) {

    /**
     * What holds for the whole skill.
     *
     * @param reset what is not carried over once its action has been called
     * @param resetAll the actions after which nothing is
     * @param order in which parameters must be asked for
     * @param slotTypes those of libraries and catalogs
     * @param opens whether the dialogs have the first turn of a conversation, and not the skill's intents
     */
    public record Settings(
            boolean opens,
            Map<Response.Role, Response> responses,
            Set<Parameter> reset,
            Set<String> resetAll,
            List<List<Parameter>> order,
            Map<Locale, String> invocationNames,
            List<Localised<SlotType>> slotTypes) {}

    public Step step(int index) {
        return steps.get(index);
    }

    public Action action(String name) {
        return requireNonNull(actions.get(name), name);
    }

    public SlotShape shape(Parameter parameter) {
        return requireNonNull(shapes.get(parameter), parameter::label);
    }

    /** Those that users can give. */
    public List<Parameter> parameters(String owner) {
        return shapes.keySet().stream()
                .filter(parameter -> parameter.owner().equals(owner))
                .toList();
    }

    public Term.Given binding(int step, String field) {
        return requireNonNull(bindings.get(new Term.Heard(step, field))).getFirst();
    }

    /** The steps that can follow one. */
    public List<Integer> after(int index, Locale locale) {
        return switch (step(index)) {
            case Step.End end -> List.of();
            case Step.Jump jump -> List.of(jump.to());
            case Step.Return end -> List.of(end.to());
            case Step.Branch branch -> List.of(index + 1, branch.otherwise());
            case Step.Fork fork ->
                fork.options().stream()
                        .filter(option -> option.isFor(locale))
                        .map(option -> option.value().first())
                        .toList();
            default -> List.of(index + 1);
        };
    }
}

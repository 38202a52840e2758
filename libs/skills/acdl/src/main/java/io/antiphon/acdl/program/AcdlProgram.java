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
public record AcdlProgram(
        String fingerprint,
        List<ProgramStep> steps,
        Map<String, AcdlAction> actions,
        Map<RuntimeTerm.EventSlot, List<RuntimeTerm.UserValue>> bindings,
        Map<ActionParameter, SlotShape> shapes,
        Settings settings) {

    /**
     * What holds for the whole skill.
     *
     * @param reset what is not carried over once its action has been called
     * @param resetAll the actions after which nothing is
     * @param order in which parameters must be asked for
     * @param slotTypes those of libraries and catalogs
     * @param startsSessions whether the dialogs have the first turn of a conversation, and not the skill's intents
     */
    public record Settings(
            boolean startsSessions,
            Map<AcdlResponse.Role, AcdlResponse> responses,
            Set<ActionParameter> reset,
            Set<String> resetAll,
            List<List<ActionParameter>> order,
            Map<Locale, String> invocationNames,
            List<Localized<SlotType>> slotTypes) {}

    public ProgramStep step(int index) {
        return steps.get(index);
    }

    public AcdlAction action(String name) {
        return requireNonNull(actions.get(name), name);
    }

    public SlotShape shape(ActionParameter parameter) {
        return requireNonNull(shapes.get(parameter), parameter::label);
    }

    /** Those that users can give. */
    public List<ActionParameter> parameters(String owner) {
        return shapes.keySet().stream()
                .filter(parameter -> parameter.owner().equals(owner))
                .toList();
    }

    public RuntimeTerm.UserValue binding(int step, String field) {
        return requireNonNull(bindings.get(new RuntimeTerm.EventSlot(step, field)))
                .getFirst();
    }

    /** The steps that can follow one. */
    public List<Integer> successors(int index, Locale locale) {
        return switch (step(index)) {
            case ProgramStep.End end -> List.of();
            case ProgramStep.Jump jump -> List.of(jump.to());
            case ProgramStep.Return end -> List.of(end.to());
            case ProgramStep.Branch branch -> List.of(index + 1, branch.otherwise());
            case ProgramStep.Fork fork ->
                fork.options().stream()
                        .filter(option -> option.isFor(locale))
                        .map(option -> option.value().first())
                        .toList();
            default -> List.of(index + 1);
        };
    }
}

package io.antiphon.acdl.program;

import static java.util.Objects.requireNonNull;

import io.antiphon.interactionmodel.SlotType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A skill's compiled dialogs. Step 0 is a fork that chooses among all the samples that a user can start.
 *
 * @param fingerprint a checksum of the sources, which changes whenever the steps may have changed
 * @param bindings the parameters that each event slot fills, in the first call of each action that takes the slot
 * @param shapes the slot shape of every parameter that users can give
 */
public record AcdlProgram(
        String fingerprint,
        List<ProgramStep> steps,
        Map<String, AcdlAction> actions,
        Map<RuntimeTerm.EventSlot, List<RuntimeTerm.UserValue>> bindings,
        Map<ActionParameter, SlotShape> shapes,
        Settings settings) {

    /**
     * The settings for the whole skill.
     *
     * @param startsSessions whether the dialogs, and not the skill's intents, handle the first turn of a conversation
     * @param reset the parameters that are not carried over after their action has been called
     * @param resetAll the actions after which no value is carried over
     * @param order lists of parameters that must be asked for in that order
     * @param slotTypes the slot types from libraries and catalogs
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

    /** Returns the parameters of an action or event that users can give. */
    public List<ActionParameter> parameters(String owner) {
        return shapes.keySet().stream()
                .filter(parameter -> parameter.owner().equals(owner))
                .toList();
    }

    public RuntimeTerm.UserValue binding(int step, String field) {
        return requireNonNull(bindings.get(new RuntimeTerm.EventSlot(step, field)))
                .getFirst();
    }

    /** Returns the indexes of the steps that can directly follow a step. */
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

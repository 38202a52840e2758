package io.antiphon.acdl.engine;

import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;

import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.program.UtteranceEvent;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Groups a program's events by the API call that they lead to. Authors write one event for each combination of slots,
 * and as separate intents these events would be too similar to tell apart.
 */
final class UtteranceEventGroupIndex {

    private final AcdlProgram program;
    private final StepLookahead lookahead;
    private final DisjointSets<ActionParameter> shared = new DisjointSets<>();
    private final Map<String, UtteranceEventGroup> byName = new LinkedHashMap<>();
    private final Map<Integer, UtteranceEventGroup> byStep = new LinkedHashMap<>();

    UtteranceEventGroupIndex(AcdlProgram program, StepLookahead lookahead) {
        this.program = program;
        this.lookahead = lookahead;
        program.bindings()
                .values()
                .forEach(targets -> targets.forEach(
                        target -> shared.union(targets.getFirst().parameter(), target.parameter())));
        List<Integer> expectSteps =
                lookahead.reachable().stream().filter(lookahead::isRequest).toList();
        var goals = new DisjointSets<Object>();
        expectSteps.forEach(expectStep -> goals.union(event(expectStep).name(), groupingKey(expectStep)));
        expectSteps.stream()
                .collect(Collectors.groupingBy(
                        expectStep -> goals.find(event(expectStep).name()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::add);
    }

    Collection<UtteranceEventGroup> all() {
        return byName.values();
    }

    Optional<UtteranceEventGroup> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Optional<UtteranceEventGroup> groupOfStep(int expectStep) {
        return Optional.ofNullable(byStep.get(expectStep));
    }

    Optional<Integer> stepOfEvent(String event) {
        return byStep.keySet().stream()
                .filter(expectStep -> event(expectStep).hasName(event))
                .findFirst();
    }

    /** Returns a group that has the parameter. The group named {@code preferred} is tried first. */
    Optional<UtteranceEventGroup> groupWithParameter(ActionParameter parameter, String preferred) {
        return Stream.concat(named(preferred).stream(), all().stream())
                .filter(group -> group.slotOf(parameter).isPresent())
                .findFirst();
    }

    /** Returns the parameter that each slot of a step's event fills. */
    Map<String, ActionParameter> parameters(int expectStep) {
        var parameters = new LinkedHashMap<String, ActionParameter>();
        event(expectStep)
                .fields()
                .keySet()
                .forEach(field ->
                        parameters.put(field, program.binding(expectStep, field).parameter()));
        return parameters;
    }

    /**
     * Returns the group's first step that expects the same event. The group's sample utterances take their slots from
     * that step.
     */
    int firstStepWithSameEvent(int expectStep, UtteranceEventGroup group) {
        return group.expectSteps().stream()
                .filter(other -> event(other).name().equals(event(expectStep).name()))
                .findFirst()
                .orElse(expectStep);
    }

    private UtteranceEvent event(int expectStep) {
        return ((ProgramStep.Expect) program.step(expectStep)).event();
    }

    /**
     * Returns the key by which events are grouped: the next call, with the arguments that the sample itself supplies.
     */
    private Object groupingKey(int expectStep) {
        return lookahead
                .callsAfter(expectStep + 1)
                .findFirst()
                .filter(call -> call.arguments().values().stream().noneMatch(RuntimeTerm.Returned.class::isInstance))
                .<Object>map(call -> List.of(
                        call.action(),
                        call.arguments().entrySet().stream()
                                .filter(argument -> !(argument.getValue() instanceof RuntimeTerm.UserValue
                                        || argument.getValue().equals(NOTHING)))
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        argument -> argument.getValue() instanceof RuntimeTerm.Text text
                                                ? text.value()
                                                : argument.getValue()))))
                .orElse(event(expectStep).name());
    }

    private void add(List<Integer> expectSteps) {
        var parameters = new LinkedHashSet<ActionParameter>();
        expectSteps.forEach(
                expectStep -> parameters.addAll(parameters(expectStep).values()));
        List<Integer> steps = expectSteps.stream()
                .flatMap(expectStep -> lookahead.stepsUntilNextRequest(expectStep + 1).stream())
                .distinct()
                .toList();
        steps.stream()
                .flatMap(this::actionsOf)
                .distinct()
                .forEach(action -> parameters.addAll(program.parameters(action)));
        steps.stream()
                .filter(step -> program.step(step) instanceof ProgramStep.Expect && !lookahead.isRequest(step))
                .forEach(step -> parameters.addAll(parameters(step).values()));
        parameters.forEach(parameter -> linkToArgumentOfSameName(parameter, parameters));
        var slots = new LinkedHashMap<String, List<ActionParameter>>();
        for (List<ActionParameter> sharing : parameters.stream()
                .collect(Collectors.groupingBy(shared::find, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            String name = sharing.getFirst().lastName();
            slots.put(
                    Stream.iterate(1, n -> n + 1)
                            .map(n -> n == 1 ? name : name + n)
                            .filter(free -> !slots.containsKey(free))
                            .findFirst()
                            .orElseThrow(),
                    sharing);
        }
        var group = new UtteranceEventGroup(event(expectSteps.getFirst()).name(), expectSteps, slots);
        byName.put(group.name(), group);
        expectSteps.forEach(expectStep -> byStep.put(expectStep, group));
    }

    /** Links a slot that no sample passes to an action with the argument that has the same name and type. */
    private void linkToArgumentOfSameName(ActionParameter slot, Set<ActionParameter> all) {
        if (!program.actions().containsKey(slot.owner())) {
            all.stream()
                    .filter(other -> program.actions().containsKey(other.owner())
                            && other.lastName().equals(slot.lastName())
                            && program.shape(other).hasSameType(program.shape(slot)))
                    .findFirst()
                    .ifPresent(argument -> shared.union(argument, slot));
        }
    }

    private Stream<String> actionsOf(int index) {
        return switch (program.step(index)) {
            case ProgramStep.Call call -> Stream.of(call.action());
            case ProgramStep.Confirm confirm -> Stream.of(confirm.action());
            case ProgramStep.Ask ask -> ask.parameters().stream().map(ActionParameter::owner);
            case ProgramStep.Say say ->
                Stream.concat(
                        Stream.of(say.offered()),
                        say.prompt().parameters().stream().map(ActionParameter::owner));
            default -> Stream.empty();
        };
    }

    /** A union-find structure. */
    private static final class DisjointSets<T> {

        private final Map<T, T> parents = new HashMap<>();

        void union(T one, T other) {
            if (!find(one).equals(find(other))) {
                parents.put(find(other), find(one));
            }
        }

        T find(T member) {
            T leader = member;
            while (parents.containsKey(leader)) {
                leader = parents.get(leader);
            }
            return leader;
        }
    }
}

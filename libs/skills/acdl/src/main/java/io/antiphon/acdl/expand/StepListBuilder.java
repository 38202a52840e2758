package io.antiphon.acdl.expand;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.program.AcdlAction;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.acdl.program.UtteranceEvent;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the program's list of steps, and binds the slots of events to the parameters of actions. */
final class StepListBuilder {

    private static final int MAX_STEPS = 50_000;

    /**
     * What has happened in the sample before a step.
     *
     * @param calls how many times each action has been called
     * @param hasHistory whether parameters may have earlier values, because an action was called or the user said no
     */
    record CallHistory(Map<String, Integer> calls, boolean hasHistory) {

        static final CallHistory NONE = new CallHistory(Map.of(), false);

        CallHistory merge(CallHistory other) {
            var most = new HashMap<>(calls);
            other.calls.forEach((action, count) -> most.merge(action, count, Math::max));
            return new CallHistory(Map.copyOf(most), hasHistory || other.hasHistory);
        }
    }

    private final List<ProgramStep> steps = new ArrayList<>();
    private final Map<RuntimeTerm.EventSlot, List<RuntimeTerm.UserValue>> bindings = new LinkedHashMap<>();
    private final Map<ActionParameter, SlotShape> shapes = new LinkedHashMap<>();
    CallHistory history = CallHistory.NONE;
    boolean inSample;

    /** Appends a step and returns its index. */
    int add(SourcePosition at, ProgramStep step) {
        if (!inSample) {
            throw new AcdlCompileException(
                    at,
                    "This expression happens during a conversation, so it cannot be used outside a sample.",
                    "Move it into a sample of a dialog.");
        }
        if (steps.size() >= MAX_STEPS) {
            throw new AcdlCompileException(
                    at,
                    "When expanded, the samples exceed the limit of %d steps.".formatted(MAX_STEPS),
                    "Call fewer dialogs from within dialogs.");
        }
        steps.add(step);
        return steps.size() - 1;
    }

    /** Reserves an index for a step that refers to later steps. Call {@link #set} once those steps have been added. */
    int reserve(SourcePosition at) {
        return add(at, new ProgramStep.End());
    }

    void set(int index, ProgramStep step) {
        steps.set(index, step);
    }

    int nextIndex() {
        return steps.size();
    }

    RuntimeTerm addExpect(ProgramStep.Expect expect) {
        int step = add(expect.at(), expect);
        history = new CallHistory(history.calls, history.hasHistory || expect.act() == ProgramStep.Expect.Act.DENY);
        var slots = new LinkedHashMap<String, RuntimeTerm>();
        expect.event().fields().keySet().forEach(field -> slots.put(field, new RuntimeTerm.EventSlot(step, field)));
        return new RuntimeTerm.Fields("", slots);
    }

    RuntimeTerm addCall(SourcePosition at, AcdlAction action, Map<String, RuntimeTerm> given) {
        int number = history.calls.getOrDefault(action.name(), 0);
        var arguments = new LinkedHashMap<String, RuntimeTerm>();
        given.forEach((name, term) -> arguments.put(
                name,
                bindSlots(
                        term,
                        new RuntimeTerm.UserValue(new ActionParameter(action.name(), name), number),
                        requireNonNull(action.arguments().get(name)).optional())));
        add(at, new ProgramStep.Call(at, action.name(), arguments, history.calls));
        history = history.merge(new CallHistory(Map.of(action.name(), number + 1), true));
        return new RuntimeTerm.Result(action.name(), number);
    }

    /** Registers a parameter that a prompt asks for, even if no event has a slot for it. */
    void registerParameter(ActionParameter parameter, SlotShape shape) {
        shapes.putIfAbsent(parameter, shape);
    }

    SlotShape shape(ActionParameter parameter) {
        return requireNonNull(shapes.get(parameter));
    }

    void bind(RuntimeTerm.EventSlot eventSlot, ActionParameter parameter) {
        bindings.put(
                eventSlot,
                new ArrayList<>(List.of(
                        new RuntimeTerm.UserValue(parameter, history.calls.getOrDefault(parameter.owner(), 0)))));
    }

    AcdlProgram build(String fingerprint, Map<String, AcdlAction> actions, AcdlProgram.Settings settings) {
        var elsewhere = new HashMap<List<String>, List<RuntimeTerm.UserValue>>();
        bindings.forEach((eventSlot, targets) ->
                elsewhere.putIfAbsent(List.of(eventOf(eventSlot).name(), eventSlot.field()), targets));
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i)
                    instanceof
                    ProgramStep.Expect(SourcePosition at, ProgramStep.Expect.Act act, UtteranceEvent event)) {
                int step = i;
                // A slot that this sample does not use fills the same parameter as in another sample, or else a
                // parameter of its own event.
                event.fields().forEach((field, shape) -> {
                    List<RuntimeTerm.UserValue> own =
                            List.of(new RuntimeTerm.UserValue(new ActionParameter(event.name(), field), 0));
                    registerParameter(
                            bindings.computeIfAbsent(
                                            new RuntimeTerm.EventSlot(step, field),
                                            eventSlot -> elsewhere.getOrDefault(List.of(event.name(), field), own))
                                    .getFirst()
                                    .parameter(),
                            shape);
                });
            }
        }
        return new AcdlProgram(fingerprint, List.copyOf(steps), actions, bindings, shapes, settings);
    }

    /**
     * Binds the event slots within an argument to the action's parameters, unless an earlier call of the same action
     * already uses them.
     */
    private RuntimeTerm bindSlots(RuntimeTerm term, RuntimeTerm.UserValue target, boolean optional) {
        ActionParameter parameter = target.parameter();
        if (term instanceof RuntimeTerm.Fields whole) {
            var fields = new LinkedHashMap<String, RuntimeTerm>();
            whole.fields()
                    .forEach((name, field) -> fields.put(
                            name,
                            bindSlots(
                                    field,
                                    new RuntimeTerm.UserValue(
                                            new ActionParameter(parameter.owner(), parameter.name() + "." + name),
                                            target.call()),
                                    optional)));
            return new RuntimeTerm.Fields(whole.type(), fields);
        }
        List<RuntimeTerm> sources = term instanceof RuntimeTerm.Returned ? term.parts() : List.of(term);
        if (!sources.stream()
                .allMatch(source -> source instanceof RuntimeTerm.EventSlot eventSlot && isFree(eventSlot, target))) {
            return term;
        }
        for (RuntimeTerm source : sources) {
            var eventSlot = (RuntimeTerm.EventSlot) source;
            SlotShape shape = requireNonNull(eventOf(eventSlot).fields().get(eventSlot.field()));
            shapes.put(
                    parameter,
                    shape.optional(
                            optional || (shape.optional() && parameter.name().contains("."))));
            List<RuntimeTerm.UserValue> targets = bindings.computeIfAbsent(eventSlot, any -> new ArrayList<>());
            if (!targets.contains(target)) {
                targets.add(target);
            }
        }
        return target;
    }

    private boolean isFree(RuntimeTerm.EventSlot eventSlot, RuntimeTerm.UserValue target) {
        return bindings.getOrDefault(eventSlot, List.of()).stream()
                .noneMatch(earlier ->
                        earlier.parameter().owner().equals(target.parameter().owner())
                                && earlier.call() < target.call());
    }

    private UtteranceEvent eventOf(RuntimeTerm.EventSlot eventSlot) {
        return ((ProgramStep.Expect) steps.get(eventSlot.step())).event();
    }
}

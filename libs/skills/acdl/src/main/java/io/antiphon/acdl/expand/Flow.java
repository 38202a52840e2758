package io.antiphon.acdl.expand;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.program.Action;
import io.antiphon.acdl.program.Event;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.SlotShape;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The steps as they are being written, and what the sample has done on its way to the last. */
final class Flow {

    private static final int MOST_STEPS = 50_000;

    /**
     * What comes before a step.
     *
     * @param calls how often each action has been called
     * @param hasHistory whether there may be values from before, since an action was called or the user said no
     */
    record Past(Map<String, Integer> calls, boolean hasHistory) {

        static final Past NONE = new Past(Map.of(), false);

        Past or(Past other) {
            var most = new HashMap<>(calls);
            other.calls.forEach((action, count) -> most.merge(action, count, Math::max));
            return new Past(Map.copyOf(most), hasHistory || other.hasHistory);
        }
    }

    private final List<Step> steps = new ArrayList<>();
    private final Map<Term.Heard, List<Term.Given>> bindings = new LinkedHashMap<>();
    private final Map<Parameter, SlotShape> shapes = new LinkedHashMap<>();
    Past past = Past.NONE;
    boolean inSample;

    /** Gives its index. */
    int add(Place at, Step step) {
        if (!inSample) {
            throw new FaultException(
                    at,
                    "This happens in a conversation, so it cannot stand outside a sample.",
                    "Move it into a sample of a dialog.");
        }
        if (steps.size() >= MOST_STEPS) {
            throw new FaultException(
                    at,
                    "Written out, the samples pass the limit of %d steps.".formatted(MOST_STEPS),
                    "Call fewer dialogs from within dialogs.");
        }
        steps.add(step);
        return steps.size() - 1;
    }

    /** For a step that leads to those after it, and is set once they are written. */
    int reserve(Place at) {
        return add(at, new Step.End());
    }

    void set(int index, Step step) {
        steps.set(index, step);
    }

    int next() {
        return steps.size();
    }

    Term expect(Step.Expect expect) {
        int step = add(expect.at(), expect);
        past = new Past(past.calls, past.hasHistory || expect.act() == Step.Expect.Act.DENY);
        var slots = new LinkedHashMap<String, Term>();
        expect.event().fields().keySet().forEach(field -> slots.put(field, new Term.Heard(step, field)));
        return new Term.Fields("", slots);
    }

    Term call(Place at, Action action, Map<String, Term> given) {
        int number = past.calls.getOrDefault(action.name(), 0);
        var arguments = new LinkedHashMap<String, Term>();
        given.forEach((name, term) -> arguments.put(
                name,
                bound(
                        term,
                        new Term.Given(new Parameter(action.name(), name), number),
                        requireNonNull(action.arguments().get(name)).optional())));
        add(at, new Step.Call(at, action.name(), arguments, past.calls));
        past = past.or(new Past(Map.of(action.name(), number + 1), true));
        return new Term.Result(action.name(), number);
    }

    /** For a parameter that a prompt asks for, although no event may give it. */
    void allow(Parameter parameter, SlotShape shape) {
        shapes.putIfAbsent(parameter, shape);
    }

    SlotShape shape(Parameter parameter) {
        return requireNonNull(shapes.get(parameter));
    }

    void bind(Term.Heard heard, Parameter parameter) {
        bindings.put(
                heard,
                new ArrayList<>(List.of(new Term.Given(parameter, past.calls.getOrDefault(parameter.owner(), 0)))));
    }

    Program finish(String fingerprint, Map<String, Action> actions, Program.Settings settings) {
        var elsewhere = new HashMap<List<String>, List<Term.Given>>();
        bindings.forEach(
                (heard, targets) -> elsewhere.putIfAbsent(List.of(eventOf(heard).name(), heard.field()), targets));
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i) instanceof Step.Expect(Place at, Step.Expect.Act act, Event event)) {
                int step = i;
                // A slot that this sample does not use goes where another sample puts it, or else stays with its event.
                event.fields().forEach((field, shape) -> {
                    List<Term.Given> own = List.of(new Term.Given(new Parameter(event.name(), field), 0));
                    allow(
                            bindings.computeIfAbsent(
                                            new Term.Heard(step, field),
                                            heard -> elsewhere.getOrDefault(List.of(event.name(), field), own))
                                    .getFirst()
                                    .parameter(),
                            shape);
                });
            }
        }
        return new Program(fingerprint, List.copyOf(steps), actions, bindings, shapes, settings);
    }

    /** The slots in an argument become the action's own parameters, unless an earlier call of it has taken them. */
    private Term bound(Term term, Term.Given target, boolean optional) {
        Parameter parameter = target.parameter();
        if (term instanceof Term.Fields whole) {
            var fields = new LinkedHashMap<String, Term>();
            whole.fields()
                    .forEach((name, field) -> fields.put(
                            name,
                            bound(
                                    field,
                                    new Term.Given(
                                            new Parameter(parameter.owner(), parameter.name() + "." + name),
                                            target.call()),
                                    optional)));
            return new Term.Fields(whole.type(), fields);
        }
        List<Term> sources = term instanceof Term.Returned ? term.parts() : List.of(term);
        if (!sources.stream().allMatch(source -> source instanceof Term.Heard heard && isFree(heard, target))) {
            return term;
        }
        for (Term source : sources) {
            var heard = (Term.Heard) source;
            SlotShape shape = requireNonNull(eventOf(heard).fields().get(heard.field()));
            shapes.put(
                    parameter,
                    shape.optional(
                            optional || (shape.optional() && parameter.name().contains("."))));
            List<Term.Given> targets = bindings.computeIfAbsent(heard, any -> new ArrayList<>());
            if (!targets.contains(target)) {
                targets.add(target);
            }
        }
        return target;
    }

    private boolean isFree(Term.Heard heard, Term.Given target) {
        return bindings.getOrDefault(heard, List.of()).stream()
                .noneMatch(earlier ->
                        earlier.parameter().owner().equals(target.parameter().owner())
                                && earlier.call() < target.call());
    }

    private Event eventOf(Term.Heard heard) {
        return ((Step.Expect) steps.get(heard.step())).event();
    }
}

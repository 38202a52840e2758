package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Step;
import io.antiphon.conversation.Confirmation;
import io.antiphon.understanding.Understander;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What lies ahead of a step, whichever way the conditions go. */
final class Lookahead {

    private final Program program;
    private final Locale locale;
    private final List<Integer> reachable;
    private final Map<Integer, Confirmation> verdicts = new HashMap<>();
    private final Map<Object, List<Integer>> twins = new HashMap<>();
    private final Map<Integer, List<Integer>> stretches = new ConcurrentHashMap<>();
    private final Set<Integer> starts;

    Lookahead(Program program, Locale locale) {
        this.program = program;
        this.locale = locale;
        this.reachable = from(0, index -> true);
        this.starts = Set.copyOf(from(0, index -> program.step(index) instanceof Step.Fork));
        for (int index : reachable) {
            switch (program.step(index)) {
                case Step.Expect expect -> verdicts.put(index, verdictOf(index, expect));
                case Step.Call call ->
                    twins.computeIfAbsent(call.action(), any -> new ArrayList<>())
                            .add(index);
                case Step.Confirm confirm ->
                    twins.computeIfAbsent(subjectOf(confirm), any -> new ArrayList<>())
                            .add(index);
                default -> {}
            }
        }
    }

    /** All the steps of this locale. */
    List<Integer> reachable() {
        return reachable;
    }

    /** Whether the step expects a yes or a no. Samples also write those as Invoke. */
    Confirmation verdict(int index) {
        return verdicts.getOrDefault(index, Confirmation.NONE);
    }

    /** Whether the step expects the user to ask for something, and not to answer. */
    boolean isRequest(int index) {
        return program.step(index) instanceof Step.Expect expect
                && verdict(index) == Confirmation.NONE
                && (expect.act() == Step.Expect.Act.INVOKE
                        || expect.event().fields().isEmpty());
    }

    List<Integer> calls(String action) {
        return twins.getOrDefault(action, List.of());
    }

    /** The steps in all samples that make the same call, or ask for the same confirmation. */
    List<Integer> twins(int index) {
        return program.step(index) instanceof Step.Confirm confirm
                ? twins.getOrDefault(subjectOf(confirm), List.of())
                : calls(((Step.Call) program.step(index)).action());
    }

    /** The step and those that may follow it, up to the user's next request. */
    List<Integer> stretch(int index) {
        return stretches.computeIfAbsent(index, first -> from(first, each -> !isRequest(each)));
    }

    Stream<Step.Call> callsAfter(int index) {
        return stretch(index).stream()
                .flatMap(each -> program.step(each) instanceof Step.Call call ? Stream.of(call) : Stream.empty());
    }

    Optional<Step.Call> nextCall(int index, String action) {
        return callsAfter(index).filter(call -> call.action().equals(action)).findFirst();
    }

    private List<Integer> from(int first, IntPredicate goesOn) {
        var reached = new TreeSet<>(List.of(first));
        for (Integer at = first; at != null; at = reached.higher(at)) {
            if (goesOn.test(at)) {
                reached.addAll(program.after(at, locale));
            }
        }
        return List.copyOf(reached);
    }

    private Confirmation verdictOf(int index, Step.Expect expect) {
        if (expect.act() == Step.Expect.Act.AFFIRM || expect.act() == Step.Expect.Act.DENY) {
            return expect.act() == Step.Expect.Act.AFFIRM ? Confirmation.CONFIRMED : Confirmation.DENIED;
        }
        if (starts.contains(index) || !expect.event().fields().isEmpty()) {
            return Confirmation.NONE;
        }
        Set<Confirmation> found = expect.event().samples(locale).stream()
                .map(sample -> Understander.yesOrNo(sample.text(), locale))
                .filter(each -> each != Confirmation.NONE)
                .collect(Collectors.toSet());
        return found.size() == 1 ? found.iterator().next() : Confirmation.NONE;
    }

    private static Object subjectOf(Step.Confirm confirm) {
        return List.of(confirm.action(), Set.copyOf(confirm.parameters()));
    }
}

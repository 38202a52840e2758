package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.conversation.Confirmation;
import io.antiphon.understanding.LanguageUnderstander;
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

/** Finds the steps that can follow a step in one locale, whatever the values of the conditions are. */
final class StepLookahead {

    private final AcdlProgram program;
    private final Locale locale;
    private final List<Integer> reachable;
    private final Map<Integer, Confirmation> expectedConfirmations = new HashMap<>();
    private final Map<Object, List<Integer>> equivalentSteps = new HashMap<>();
    private final Map<Integer, List<Integer>> stepsUntilNextRequest = new ConcurrentHashMap<>();
    private final Set<Integer> starts;

    StepLookahead(AcdlProgram program, Locale locale) {
        this.program = program;
        this.locale = locale;
        this.reachable = reachableFrom(0, index -> true);
        this.starts = Set.copyOf(reachableFrom(0, index -> program.step(index) instanceof ProgramStep.Fork));
        for (int index : reachable) {
            switch (program.step(index)) {
                case ProgramStep.Expect expect -> expectedConfirmations.put(index, confirmationOf(index, expect));
                case ProgramStep.Call call ->
                    equivalentSteps
                            .computeIfAbsent(call.action(), any -> new ArrayList<>())
                            .add(index);
                case ProgramStep.Confirm confirm ->
                    equivalentSteps
                            .computeIfAbsent(subjectOf(confirm), any -> new ArrayList<>())
                            .add(index);
                default -> {}
            }
        }
    }

    /** Returns all steps that can be reached in this locale. */
    List<Integer> reachable() {
        return reachable;
    }

    /**
     * Returns whether the step expects a yes, a no, or neither. Authors write these with Invoke as well as with Affirm
     * and Deny.
     */
    Confirmation expectedConfirmation(int index) {
        return expectedConfirmations.getOrDefault(index, Confirmation.NONE);
    }

    /** Returns whether the step expects a new request from the user, as opposed to an answer. */
    boolean isRequest(int index) {
        return program.step(index) instanceof ProgramStep.Expect expect
                && expectedConfirmation(index) == Confirmation.NONE
                && (expect.act() == ProgramStep.Expect.Act.INVOKE
                        || expect.event().fields().isEmpty());
    }

    List<Integer> callsOf(String action) {
        return equivalentSteps.getOrDefault(action, List.of());
    }

    /** Returns the steps in all samples that call the same action, or ask for the same confirmation, as this step. */
    List<Integer> equivalentSteps(int index) {
        return program.step(index) instanceof ProgramStep.Confirm confirm
                ? equivalentSteps.getOrDefault(subjectOf(confirm), List.of())
                : callsOf(((ProgramStep.Call) program.step(index)).action());
    }

    /** Returns this step and the steps that may follow it, up to the user's next request. */
    List<Integer> stepsUntilNextRequest(int index) {
        return stepsUntilNextRequest.computeIfAbsent(index, first -> reachableFrom(first, each -> !isRequest(each)));
    }

    Stream<ProgramStep.Call> callsAfter(int index) {
        return stepsUntilNextRequest(index).stream()
                .flatMap(
                        each -> program.step(each) instanceof ProgramStep.Call call ? Stream.of(call) : Stream.empty());
    }

    Optional<ProgramStep.Call> nextCall(int index, String action) {
        return callsAfter(index).filter(call -> call.action().equals(action)).findFirst();
    }

    private List<Integer> reachableFrom(int first, IntPredicate continues) {
        var reached = new TreeSet<>(List.of(first));
        for (Integer at = first; at != null; at = reached.higher(at)) {
            if (continues.test(at)) {
                reached.addAll(program.successors(at, locale));
            }
        }
        return List.copyOf(reached);
    }

    private Confirmation confirmationOf(int index, ProgramStep.Expect expect) {
        if (expect.act() == ProgramStep.Expect.Act.AFFIRM || expect.act() == ProgramStep.Expect.Act.DENY) {
            return expect.act() == ProgramStep.Expect.Act.AFFIRM ? Confirmation.CONFIRMED : Confirmation.DENIED;
        }
        if (starts.contains(index) || !expect.event().fields().isEmpty()) {
            return Confirmation.NONE;
        }
        Set<Confirmation> found = expect.event().samples(locale).stream()
                .map(sample -> LanguageUnderstander.yesOrNo(sample.text(), locale))
                .filter(each -> each != Confirmation.NONE)
                .collect(Collectors.toSet());
        return found.size() == 1 ? found.iterator().next() : Confirmation.NONE;
    }

    private static Object subjectOf(ProgramStep.Confirm confirm) {
        return List.of(confirm.action(), Set.copyOf(confirm.parameters()));
    }
}

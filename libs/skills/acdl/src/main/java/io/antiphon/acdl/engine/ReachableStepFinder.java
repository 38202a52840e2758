package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.Localized;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.conversation.Confirmation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the steps that a conversation can reach next, in its current sample and in other samples. */
record ReachableStepFinder(LocalizedProgram program, AcdlState state) {

    /**
     * A path through jumps, forks and branches to a step that does something.
     *
     * @param step the step at the end of the path
     * @param returns the sample that ends on the path, for each use of a dialog
     * @param say the last response step on the path, or NOWHERE
     * @param after the call step where the path starts, or NOWHERE if it starts at the current position
     * @param conditional whether the path goes through a branch
     */
    record Route(int step, Map<String, Integer> returns, int say, int after, boolean conditional) {

        private Route to(int next) {
            return new Route(next, returns, say, after, conditional);
        }
    }

    /** The kinds of step that a path may go through. */
    enum Traversal {
        /** Follows only the side of each branch that its condition selects. */
        TRUE_CONDITIONS,
        /** Like {@link #TRUE_CONDITIONS}, and also continues past responses that do not end the conversation. */
        RESPONSES,
        /** Follows both sides of each branch. */
        ALL_CONDITIONS
    }

    List<Route> from(int step, Traversal traversal) {
        return from(
                new Route(step, Map.of(), ConversationPosition.NOWHERE, ConversationPosition.NOWHERE, false),
                traversal);
    }

    List<Route> after(int call, Traversal traversal) {
        return from(new Route(call + 1, Map.of(), ConversationPosition.NOWHERE, call, false), traversal);
    }

    /**
     * Returns the routes to the events that can follow the current position, or that follow the last call in any
     * sample.
     */
    List<Route> nextExpectations() {
        ConversationPosition position = state.position();
        Stream<Route> here =
                position.at == ConversationPosition.NOWHERE || position.waiting != ConversationPosition.Waiting.ANYTHING
                        ? Stream.empty()
                        : from(
                                new Route(position.at, Map.of(), position.lastSay, ConversationPosition.NOWHERE, false),
                                Traversal.RESPONSES)
                                .stream();
        return Stream.concat(
                        here,
                        position.lastCall == ConversationPosition.NOWHERE
                                ? Stream.empty()
                                : afterEquivalentCalls(position.lastCall))
                .filter(this::expects)
                .filter(this::matchesLastResponse)
                .toList();
    }

    List<Route> sampleStarts() {
        return from(0, Traversal.TRUE_CONDITIONS).stream()
                .filter(route -> program.lookahead().isRequest(route.step()))
                .toList();
    }

    /** Returns the routes to the requests that can follow any completed call, starting with the latest call. */
    List<Route> requestsAfterEarlierCalls() {
        return state.conversationValues().calls.stream()
                .sorted(Comparator.comparingInt(ConversationValues.CompletedCall::at)
                        .reversed())
                .flatMap(completedCall -> afterEquivalentCalls(completedCall.step()))
                .filter(route -> program.lookahead().isRequest(route.step()))
                .toList();
    }

    List<ProgramStep.Fork.Option> enabledOptions(ProgramStep.Fork fork) {
        return fork.options().stream()
                .filter(option -> option.isFor(program.locale()))
                .map(Localized::value)
                .filter(option -> isTrue(option.when()))
                .toList();
    }

    boolean expects(Route route) {
        return program.step(route.step()) instanceof ProgramStep.Expect;
    }

    /**
     * Updates the conversation's calls and dialog returns for a move to the route's step, which may be in another
     * sample.
     */
    void follow(Route route) {
        if (route.after() != ConversationPosition.NOWHERE
                && program.step(route.after()) instanceof ProgramStep.Call call) {
            var counts = new HashMap<>(call.before());
            counts.put(call.action(), call.number() + 1);
            evaluator().supersedeResults();
            state.conversationValues().renumberCalls(counts);
            state.position().lastCall = route.after();
        }
        state.conversationValues().returns.putAll(route.returns());
    }

    private Stream<Route> afterEquivalentCalls(int call) {
        return program.lookahead().equivalentSteps(call).stream()
                .flatMap(equivalent -> after(equivalent, Traversal.RESPONSES).stream());
    }

    /**
     * A yes or no in another sample applies only if the engine has just said the same response, or made the same offer,
     * as that sample.
     */
    private boolean matchesLastResponse(Route route) {
        int said = state.position().lastSay;
        if (program.lookahead().expectedConfirmation(route.step()) == Confirmation.NONE) {
            return true;
        }
        return said != ConversationPosition.NOWHERE
                && route.say() != ConversationPosition.NOWHERE
                && program.step(said) instanceof ProgramStep.Say ours
                && program.step(route.say()) instanceof ProgramStep.Say theirs
                && (ours.prompt().response().equals(theirs.prompt().response())
                        || (!ours.offered().isEmpty() && ours.offered().equals(theirs.offered())));
    }

    private List<Route> from(Route start, Traversal traversal) {
        var open = new TreeMap<>(Map.of(start.step(), start));
        var found = new ArrayList<Route>();
        while (!open.isEmpty()) {
            Route route = open.pollFirstEntry().getValue();
            next(route, traversal)
                    .ifPresentOrElse(
                            more -> more.forEach(each -> open.putIfAbsent(each.step(), each)), () -> found.add(route));
        }
        return found;
    }

    /** Returns the routes that continue from this route's step. The result is empty if the path ends at that step. */
    private Optional<List<Route>> next(Route route, Traversal traversal) {
        int at = route.step();
        return Optional.ofNullable(
                switch (program.step(at)) {
                    case ProgramStep.Jump jump -> List.of(route.to(jump.to()));
                    case ProgramStep.Return end -> {
                        var returns = new HashMap<>(route.returns());
                        returns.put(end.dialog(), end.sample());
                        yield List.of(new Route(end.to(), returns, route.say(), route.after(), route.conditional()));
                    }
                    case ProgramStep.Fork fork ->
                        enabledOptions(fork).stream()
                                .map(option -> route.to(option.first()))
                                .toList();
                    case ProgramStep.Branch branch ->
                        (traversal == Traversal.ALL_CONDITIONS
                                        ? Stream.of(at + 1, branch.otherwise())
                                        : Stream.of(isTrue(branch.condition()) ? at + 1 : branch.otherwise()))
                                .map(next -> new Route(next, route.returns(), route.say(), route.after(), true))
                                .toList();
                    case ProgramStep.Say say
                    when traversal == Traversal.RESPONSES && say.then() != ProgramStep.Say.NextAct.BYE ->
                        List.of(new Route(at + 1, route.returns(), at, route.after(), route.conditional()));
                    default -> null;
                });
    }

    private boolean isTrue(RuntimeTerm condition) {
        return evaluator().evaluate(condition).asBoolean(false);
    }

    private TermEvaluator evaluator() {
        return program.evaluator(state);
    }
}

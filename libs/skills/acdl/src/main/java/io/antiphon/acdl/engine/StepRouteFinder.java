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

/** Finds the steps that a conversation can come to next, in its own sample and in others. */
record StepRouteFinder(LocalizedProgram stage, AcdlState memory) {

    /**
     * A way to a step that does something.
     *
     * @param returns the samples that end on the way
     * @param say the last response on the way, if any
     * @param after the call that the way starts from, if that is not where the conversation stands
     */
    record Route(int step, Map<String, Integer> returns, int say, int after, boolean conditional) {

        private Route to(int next) {
            return new Route(next, returns, say, after, conditional);
        }
    }

    /** What a way may lead through. */
    enum Traversal {
        TRUE_CONDITIONS,
        RESPONSES,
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

    /** The events that follow here, and those that follow the last call in any sample. */
    List<Route> nextExpectations() {
        ConversationPosition conversationPosition = memory.standing;
        Stream<Route> here = conversationPosition.at == ConversationPosition.NOWHERE
                        || conversationPosition.waiting != ConversationPosition.Waiting.ANYTHING
                ? Stream.empty()
                : from(
                        new Route(
                                conversationPosition.at,
                                Map.of(),
                                conversationPosition.lastSay,
                                ConversationPosition.NOWHERE,
                                false),
                        Traversal.RESPONSES)
                        .stream();
        return Stream.concat(
                        here,
                        conversationPosition.lastCall == ConversationPosition.NOWHERE
                                ? Stream.empty()
                                : afterEquivalentCalls(conversationPosition.lastCall))
                .filter(this::expects)
                .filter(this::matchesLastResponse)
                .toList();
    }

    List<Route> sampleStarts() {
        return from(0, Traversal.TRUE_CONDITIONS).stream()
                .filter(route -> stage.lookahead().isRequest(route.step()))
                .toList();
    }

    /** The requests that follow any call which has been made, the latest call first. */
    List<Route> requestsAfterEarlierCalls() {
        return memory.context.calls.stream()
                .sorted(Comparator.comparingInt(ConversationFacts.CompletedCall::at)
                        .reversed())
                .flatMap(completedCall -> afterEquivalentCalls(completedCall.step()))
                .filter(route -> stage.lookahead().isRequest(route.step()))
                .toList();
    }

    List<ProgramStep.Fork.Option> enabledOptions(ProgramStep.Fork fork) {
        return fork.options().stream()
                .filter(option -> option.isFor(stage.locale()))
                .map(Localized::value)
                .filter(option -> isTrue(option.when()))
                .toList();
    }

    boolean expects(Route route) {
        return stage.step(route.step()) instanceof ProgramStep.Expect;
    }

    /** Takes the conversation to the route's step, in whichever sample that is. */
    void follow(Route route) {
        if (route.after() != ConversationPosition.NOWHERE
                && stage.step(route.after()) instanceof ProgramStep.Call call) {
            var counts = new HashMap<>(call.before());
            counts.put(call.action(), call.number() + 1);
            values().supersedeResults();
            memory.context.renumberCalls(counts);
            memory.standing.lastCall = route.after();
        }
        memory.context.returns.putAll(route.returns());
    }

    private Stream<Route> afterEquivalentCalls(int call) {
        return stage.lookahead().equivalentSteps(call).stream()
                .flatMap(twin -> after(twin, Traversal.RESPONSES).stream());
    }

    /** A yes means what it does in a sample only if we have asked what that sample asks. */
    private boolean matchesLastResponse(Route route) {
        int said = memory.standing.lastSay;
        if (stage.lookahead().expectedConfirmation(route.step()) == Confirmation.NONE) {
            return true;
        }
        return said != ConversationPosition.NOWHERE
                && route.say() != ConversationPosition.NOWHERE
                && stage.step(said) instanceof ProgramStep.Say ours
                && stage.step(route.say()) instanceof ProgramStep.Say theirs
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

    /** Empty if the way ends at this step. */
    private Optional<List<Route>> next(Route route, Traversal traversal) {
        int at = route.step();
        return Optional.ofNullable(
                switch (stage.step(at)) {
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
        return values().evaluate(condition).asBoolean(false);
    }

    private TermEvaluator values() {
        return stage.values(memory);
    }
}

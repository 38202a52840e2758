package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.Localised;
import io.antiphon.acdl.program.Step;
import io.antiphon.acdl.program.Term;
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
record Routes(Stage stage, Memory memory) {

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
    enum Passing {
        TRUE_CONDITIONS,
        RESPONSES,
        ALL_CONDITIONS
    }

    List<Route> from(int step, Passing passing) {
        return from(new Route(step, Map.of(), Standing.NOWHERE, Standing.NOWHERE, false), passing);
    }

    List<Route> after(int call, Passing passing) {
        return from(new Route(call + 1, Map.of(), Standing.NOWHERE, call, false), passing);
    }

    /** The events that follow here, and those that follow the last call in any sample. */
    List<Route> open() {
        Standing standing = memory.standing;
        Stream<Route> here = standing.at == Standing.NOWHERE || standing.waiting != Standing.Waiting.ANYTHING
                ? Stream.empty()
                : from(new Route(standing.at, Map.of(), standing.lastSay, Standing.NOWHERE, false), Passing.RESPONSES)
                        .stream();
        return Stream.concat(
                        here, standing.lastCall == Standing.NOWHERE ? Stream.empty() : afterTwinsOf(standing.lastCall))
                .filter(this::expects)
                .filter(this::fitsWhatWasSaid)
                .toList();
    }

    List<Route> starts() {
        return from(0, Passing.TRUE_CONDITIONS).stream()
                .filter(route -> stage.ahead().isRequest(route.step()))
                .toList();
    }

    /** The requests that follow any call which has been made, the latest call first. */
    List<Route> earlier() {
        return memory.context.calls.stream()
                .sorted(Comparator.comparingInt(Context.Made::at).reversed())
                .flatMap(made -> afterTwinsOf(made.step()))
                .filter(route -> stage.ahead().isRequest(route.step()))
                .toList();
    }

    List<Step.Fork.Option> options(Step.Fork fork) {
        return fork.options().stream()
                .filter(option -> option.isFor(stage.locale()))
                .map(Localised::value)
                .filter(option -> holds(option.when()))
                .toList();
    }

    boolean expects(Route route) {
        return stage.step(route.step()) instanceof Step.Expect;
    }

    /** Takes the conversation to the route's step, in whichever sample that is. */
    void follow(Route route) {
        if (route.after() != Standing.NOWHERE && stage.step(route.after()) instanceof Step.Call call) {
            var counts = new HashMap<>(call.before());
            counts.put(call.action(), call.number() + 1);
            values().supersedeResults();
            memory.context.align(counts);
            memory.standing.lastCall = route.after();
        }
        memory.context.returns.putAll(route.returns());
    }

    private Stream<Route> afterTwinsOf(int call) {
        return stage.ahead().twins(call).stream().flatMap(twin -> after(twin, Passing.RESPONSES).stream());
    }

    /** A yes means what it does in a sample only if we have asked what that sample asks. */
    private boolean fitsWhatWasSaid(Route route) {
        int said = memory.standing.lastSay;
        if (stage.ahead().verdict(route.step()) == Confirmation.NONE) {
            return true;
        }
        return said != Standing.NOWHERE
                && route.say() != Standing.NOWHERE
                && stage.step(said) instanceof Step.Say ours
                && stage.step(route.say()) instanceof Step.Say theirs
                && (ours.prompt().response().equals(theirs.prompt().response())
                        || (!ours.offered().isEmpty() && ours.offered().equals(theirs.offered())));
    }

    private List<Route> from(Route start, Passing passing) {
        var open = new TreeMap<>(Map.of(start.step(), start));
        var found = new ArrayList<Route>();
        while (!open.isEmpty()) {
            Route route = open.pollFirstEntry().getValue();
            next(route, passing)
                    .ifPresentOrElse(
                            more -> more.forEach(each -> open.putIfAbsent(each.step(), each)), () -> found.add(route));
        }
        return found;
    }

    /** Empty if the way ends at this step. */
    private Optional<List<Route>> next(Route route, Passing passing) {
        int at = route.step();
        return Optional.ofNullable(
                switch (stage.step(at)) {
                    case Step.Jump jump -> List.of(route.to(jump.to()));
                    case Step.Return end -> {
                        var returns = new HashMap<>(route.returns());
                        returns.put(end.dialog(), end.sample());
                        yield List.of(new Route(end.to(), returns, route.say(), route.after(), route.conditional()));
                    }
                    case Step.Fork fork ->
                        options(fork).stream()
                                .map(option -> route.to(option.first()))
                                .toList();
                    case Step.Branch branch ->
                        (passing == Passing.ALL_CONDITIONS
                                        ? Stream.of(at + 1, branch.otherwise())
                                        : Stream.of(holds(branch.condition()) ? at + 1 : branch.otherwise()))
                                .map(next -> new Route(next, route.returns(), route.say(), route.after(), true))
                                .toList();
                    case Step.Say say
                    when passing == Passing.RESPONSES && say.then() != Step.Say.Then.BYE ->
                        List.of(new Route(at + 1, route.returns(), at, route.after(), route.conditional()));
                    default -> null;
                });
    }

    private boolean holds(Term condition) {
        return values().of(condition).asBoolean(false);
    }

    private Values values() {
        return stage.values(memory);
    }
}

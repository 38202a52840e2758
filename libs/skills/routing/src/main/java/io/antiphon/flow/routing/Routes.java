package io.antiphon.flow.routing;

import io.antiphon.conversation.Reply;
import io.antiphon.sdk.Hook;
import io.antiphon.sdk.On;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** All that a skill's Java and YAML have declared. It is filled before the first turn, and only read from then on. */
public final class Routes {

    /** Takes the finished reply, and gives the one to send. */
    public interface ReplyFilter {
        Reply apply(Run run, Reply reply) throws Exception;
    }

    private record Place(String state, String trigger) {}

    private final Map<Place, List<Handler>> handlers = new HashMap<>();
    private final Set<String> states = new TreeSet<>();
    private final Map<Hook.Moment, List<Action>> hooks = new EnumMap<>(Hook.Moment.class);
    private final List<ReplyFilter> filters = new ArrayList<>();
    private final List<Action> errorHandlers = new ArrayList<>();
    private final Map<String, Function<Run, JsonNode>> variables = new HashMap<>();

    /** Gives the handler that leaves no turn for this one, if there is one. */
    public Optional<Handler> add(Handler handler) {
        addState(handler.state());
        List<Handler> rivals =
                handlers.computeIfAbsent(new Place(handler.state(), handler.trigger()), place -> new ArrayList<>());
        Optional<Handler> same = rivals.stream()
                .filter(rival -> rival.takesAll()
                        && handler.takesAll()
                        && rival.channel().equals(handler.channel()))
                .findFirst();
        rivals.add(handler);
        rivals.sort(Comparator.comparingInt(Handler::width));
        return same;
    }

    public void addState(String state) {
        states.addAll(States.outwards(state));
    }

    public void addHook(Hook.Moment moment, Action action) {
        hooks.computeIfAbsent(moment, unused -> new ArrayList<>()).add(action);
    }

    public void addFilter(ReplyFilter filter) {
        filters.add(filter);
    }

    public void addErrorHandler(Action action) {
        errorHandlers.add(action);
    }

    /** False if the name is taken. */
    public boolean addVariable(String name, Function<Run, JsonNode> value) {
        return !TurnVariables.NAMES.contains(name) && variables.putIfAbsent(name, value) == null;
    }

    public Set<String> states() {
        return Collections.unmodifiableSet(states);
    }

    public Routes copy() {
        var copy = new Routes();
        handlers.values().stream().flatMap(List::stream).forEach(copy::add);
        hooks.forEach((moment, actions) -> actions.forEach(action -> copy.addHook(moment, action)));
        copy.states.addAll(states);
        copy.filters.addAll(filters);
        copy.errorHandlers.addAll(errorHandlers);
        copy.variables.putAll(variables);
        return copy;
    }

    /** In the order to try them in: by name and then by wildcard in the state, and the same in each around it. */
    List<Handler> candidates(String state, String trigger, boolean catchAll) {
        if (trigger.equals(On.ENTER)) {
            return handlers.getOrDefault(new Place(state, trigger), List.of());
        }
        var triggers = new ArrayList<>(List.of(trigger));
        States.outwards(trigger).stream()
                .skip(1)
                .filter(family -> !family.isEmpty())
                .forEach(family -> triggers.add(family + ".*"));
        if (catchAll) {
            triggers.add(On.ANY);
        }
        return States.outwards(state).stream()
                .flatMap(each -> triggers.stream().map(name -> new Place(each, name)))
                .flatMap(place -> handlers.getOrDefault(place, List.of()).stream())
                .toList();
    }

    List<Action> hooks(Hook.Moment moment) {
        return hooks.getOrDefault(moment, List.of());
    }

    List<ReplyFilter> filters() {
        return filters;
    }

    List<Action> errorHandlers() {
        return errorHandlers;
    }

    Optional<Function<Run, JsonNode>> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }
}

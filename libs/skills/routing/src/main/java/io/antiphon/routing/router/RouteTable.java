package io.antiphon.routing.router;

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

/**
 * The handlers, states, hooks and variables that a skill's Java and YAML declare. The table is filled before the first
 * turn, and is only read afterwards.
 */
public final class RouteTable {

    /** Receives the finished reply, and returns the reply to send. */
    public interface ReplyFilter {
        Reply apply(RoutedTurn routedTurn, Reply reply) throws Exception;
    }

    private record RouteKey(String state, String trigger) {}

    private final Map<RouteKey, List<HandlerRoute>> handlers = new HashMap<>();
    private final Set<String> states = new TreeSet<>();
    private final Map<Hook.Moment, List<HandlerAction>> hooks = new EnumMap<>(Hook.Moment.class);
    private final List<ReplyFilter> filters = new ArrayList<>();
    private final List<HandlerAction> errorHandlers = new ArrayList<>();
    private final Map<String, Function<RoutedTurn, JsonNode>> variables = new HashMap<>();

    /** Adds a route. Returns the existing route that makes the new one unreachable, if there is one. */
    public Optional<HandlerRoute> add(HandlerRoute handler) {
        addState(handler.state());
        List<HandlerRoute> rivals = handlers.computeIfAbsent(
                new RouteKey(handler.state(), handler.trigger()), routeKey -> new ArrayList<>());
        Optional<HandlerRoute> same = rivals.stream()
                .filter(rival -> rival.isUnconditional()
                        && handler.isUnconditional()
                        && rival.channel().equals(handler.channel()))
                .findFirst();
        rivals.add(handler);
        rivals.sort(Comparator.comparingInt(HandlerRoute::generality));
        return same;
    }

    public void addState(String state) {
        states.addAll(StateNames.withAncestors(state));
    }

    public void addHook(Hook.Moment moment, HandlerAction action) {
        hooks.computeIfAbsent(moment, unused -> new ArrayList<>()).add(action);
    }

    public void addFilter(ReplyFilter filter) {
        filters.add(filter);
    }

    public void addErrorHandler(HandlerAction action) {
        errorHandlers.add(action);
    }

    /** Adds a variable. Returns false if the name is already in use. */
    public boolean addVariable(String name, Function<RoutedTurn, JsonNode> value) {
        return !TurnVariables.NAMES.contains(name) && variables.putIfAbsent(name, value) == null;
    }

    public Set<String> states() {
        return Collections.unmodifiableSet(states);
    }

    public RouteTable copy() {
        var copy = new RouteTable();
        handlers.values().stream().flatMap(List::stream).forEach(copy::add);
        hooks.forEach((moment, actions) -> actions.forEach(action -> copy.addHook(moment, action)));
        copy.states.addAll(states);
        copy.filters.addAll(filters);
        copy.errorHandlers.addAll(errorHandlers);
        copy.variables.putAll(variables);
        return copy;
    }

    /**
     * Returns the routes in the order to try them: exact names and then wildcards in this state, followed by the same
     * in each enclosing state.
     */
    List<HandlerRoute> candidates(String state, String trigger, boolean catchAll) {
        if (trigger.equals(On.ENTER)) {
            return handlers.getOrDefault(new RouteKey(state, trigger), List.of());
        }
        var triggers = new ArrayList<>(List.of(trigger));
        StateNames.withAncestors(trigger).stream()
                .skip(1)
                .filter(family -> !family.isEmpty())
                .forEach(family -> triggers.add(family + ".*"));
        if (catchAll) {
            triggers.add(On.ANY);
        }
        return StateNames.withAncestors(state).stream()
                .flatMap(each -> triggers.stream().map(name -> new RouteKey(each, name)))
                .flatMap(routeKey -> handlers.getOrDefault(routeKey, List.of()).stream())
                .toList();
    }

    List<HandlerAction> hooks(Hook.Moment moment) {
        return hooks.getOrDefault(moment, List.of());
    }

    List<ReplyFilter> filters() {
        return filters;
    }

    List<HandlerAction> errorHandlers() {
        return errorHandlers;
    }

    Optional<Function<RoutedTurn, JsonNode>> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }
}

package io.antiphon.routing.router;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Operations on state names. A dot means nesting, so {@code order.size} is inside {@code order}. The empty name means
 * no state.
 */
public final class StateNames {

    private StateNames() {}

    public static boolean isName(String state) {
        return state.matches("[\\p{L}\\p{N}_-]+(\\.[\\p{L}\\p{N}_-]+)*");
    }

    public static String child(String state, String name) {
        return state.isEmpty() ? name : state + "." + name;
    }

    /**
     * Resolves a state name that a handler uses. The search starts in the handler's own state and continues outwards.
     */
    public static Optional<String> resolve(String name, String from, Set<String> all) {
        return name.isEmpty()
                ? Optional.of(name)
                : withAncestors(from).stream()
                        .map(state -> child(state, name))
                        .filter(all::contains)
                        .findFirst();
    }

    /** Returns the state, then each enclosing state, and finally the empty name. */
    static List<String> withAncestors(String state) {
        var states = new ArrayList<>(List.of(state));
        while (!states.getLast().isEmpty()) {
            states.add(
                    states.getLast().substring(0, Math.max(0, states.getLast().lastIndexOf('.'))));
        }
        return states;
    }
}

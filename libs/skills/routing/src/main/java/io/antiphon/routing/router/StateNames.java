package io.antiphon.routing.router;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The names of states, in which a dot means "within". No state at all is the empty name. */
public final class StateNames {

    private StateNames() {}

    public static boolean isName(String state) {
        return state.matches("[\\p{L}\\p{N}_-]+(\\.[\\p{L}\\p{N}_-]+)*");
    }

    public static String child(String state, String name) {
        return state.isEmpty() ? name : state + "." + name;
    }

    /** The state that a name means to a handler in another, which is the closest that has the name. */
    public static Optional<String> resolve(String name, String from, Set<String> all) {
        return name.isEmpty()
                ? Optional.of(name)
                : withAncestors(from).stream()
                        .map(state -> child(state, name))
                        .filter(all::contains)
                        .findFirst();
    }

    /** The state, those that enclose it, and last the empty name. */
    static List<String> withAncestors(String state) {
        var states = new ArrayList<>(List.of(state));
        while (!states.getLast().isEmpty()) {
            states.add(
                    states.getLast().substring(0, Math.max(0, states.getLast().lastIndexOf('.'))));
        }
        return states;
    }
}

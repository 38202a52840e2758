package io.antiphon.apla;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The names that an expression can use. All the scopes of one rendering share its dice and its allowance of work. */
final class Scope {

    private static final int MOST_STEPS = 200_000;

    private final Map<String, JsonNode> names;
    private final @Nullable Scope outer;
    private final Scope root;
    private final RandomGenerator dice;
    private int steps;

    Scope(RandomGenerator dice) {
        this.names = Map.of();
        this.outer = null;
        this.root = this;
        this.dice = dice;
    }

    private Scope(Map<String, JsonNode> names, Scope outer) {
        this.names = names;
        this.outer = outer;
        this.root = outer.root;
        this.dice = outer.dice;
    }

    Scope with(String name, JsonNode value) {
        return new Scope(Map.of(name, value), this);
    }

    Scope with(Map<String, JsonNode> more) {
        return new Scope(more, this);
    }

    JsonNode get(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            spend(1);
            JsonNode found = scope.names.get(name);
            if (found != null) {
                return found;
            }
        }
        return Values.NULL;
    }

    RandomGenerator dice() {
        return dice;
    }

    void spend(int work) {
        root.steps += work;
        if (root.steps > MOST_STEPS) {
            throw new RenderException("It takes more than the limit of %d steps.".formatted(MOST_STEPS));
        }
    }
}

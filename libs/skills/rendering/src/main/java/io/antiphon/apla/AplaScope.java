package io.antiphon.apla;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The variables that an APL expression can read. All scopes of one rendering share a random generator and a limit on
 * the number of steps.
 */
final class AplaScope {

    private static final int MAX_STEPS = 200_000;

    private final Map<String, JsonNode> names;
    private final @Nullable AplaScope outer;
    private final AplaScope root;
    private final RandomGenerator random;
    private int steps;

    AplaScope(RandomGenerator random) {
        this.names = Map.of();
        this.outer = null;
        this.root = this;
        this.random = random;
    }

    private AplaScope(Map<String, JsonNode> names, AplaScope outer) {
        this.names = names;
        this.outer = outer;
        this.root = outer.root;
        this.random = outer.random;
    }

    AplaScope with(String name, JsonNode value) {
        return new AplaScope(Map.of(name, value), this);
    }

    AplaScope with(Map<String, JsonNode> more) {
        return new AplaScope(more, this);
    }

    JsonNode get(String name) {
        for (AplaScope scope = this; scope != null; scope = scope.outer) {
            countSteps(1);
            JsonNode found = scope.names.get(name);
            if (found != null) {
                return found;
            }
        }
        return AplaValues.NULL;
    }

    RandomGenerator random() {
        return random;
    }

    void countSteps(int work) {
        root.steps += work;
        if (root.steps > MAX_STEPS) {
            throw new AplaRenderException(
                    "Rendering the document takes more than the limit of %d steps.".formatted(MAX_STEPS));
        }
    }
}

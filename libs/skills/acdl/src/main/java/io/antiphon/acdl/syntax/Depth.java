package io.antiphon.acdl.syntax;

import java.util.function.Supplier;

/** Keeps a recursion of the compiler's far from the end of the stack. */
public final class Depth {

    private static final int DEEPEST = 200;

    private int depth;

    public <T> T within(Place at, Supplier<T> work) {
        if (depth >= DEEPEST) {
            throw new FaultException(
                    at,
                    "Expressions, names and dialogs are nested more than %d deep here.".formatted(DEEPEST),
                    "Make it flatter.");
        }
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
        }
    }
}

package io.antiphon.acdl.syntax;

import java.util.function.Supplier;

/** Keeps a recursion of the compiler's far from the end of the stack. */
public final class NestingLimit {

    private static final int MAX_DEPTH = 200;

    private int depth;

    public <T> T within(SourcePosition at, Supplier<T> work) {
        if (depth >= MAX_DEPTH) {
            throw new AcdlCompileException(
                    at,
                    "Expressions, names and dialogs are nested more than %d deep here.".formatted(MAX_DEPTH),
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

package io.antiphon.acdl.syntax;

import java.util.function.Supplier;

/** Limits the compiler's recursion depth, so that deeply nested input causes a finding and not a stack overflow. */
public final class NestingLimit {

    private static final int MAX_DEPTH = 200;

    private int depth;

    public <T> T within(SourcePosition at, Supplier<T> work) {
        if (depth >= MAX_DEPTH) {
            throw new AcdlCompileException(
                    at,
                    "Expressions, names and dialogs are nested more than %d deep here.".formatted(MAX_DEPTH),
                    "Reduce the nesting.");
        }
        depth++;
        try {
            return work.get();
        } finally {
            depth--;
        }
    }
}

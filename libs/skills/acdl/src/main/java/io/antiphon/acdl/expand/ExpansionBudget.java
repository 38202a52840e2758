package io.antiphon.acdl.expand;

import io.antiphon.acdl.program.RuntimeTerm;
import io.antiphon.acdl.syntax.AcdlCompileException;
import io.antiphon.acdl.syntax.SourcePosition;
import java.util.List;

/**
 * Limits the work of one compilation. Without a limit, a chain of dialogs or values that each use the previous one
 * twice would grow exponentially.
 */
final class ExpansionBudget {

    private static final int MAX_WORK = 5_000_000;
    private static final int MAX_VALUE_SIZE = 50_000;
    private static final int MAX_VALUE_DEPTH = 100;

    private int work;

    void spend(SourcePosition at, int amount) {
        if (work > MAX_WORK) {
            throw AcdlCompileException.alreadyReported();
        }
        work += amount;
        if (work > MAX_WORK) {
            throw new AcdlCompileException(
                    at,
                    "When expanded, the dialogs exceed the limit of %d expressions.".formatted(MAX_WORK),
                    "Call fewer dialogs from within dialogs.");
        }
    }

    RuntimeTerm checkSize(RuntimeTerm term, SourcePosition at) {
        int size = 0;
        List<RuntimeTerm> level = List.of(term);
        for (int depth = 0; !level.isEmpty(); depth++) {
            size += level.size();
            level = level.stream()
                    .flatMap(each -> each.parts().stream())
                    .limit(MAX_VALUE_SIZE)
                    .toList();
            if (size > MAX_VALUE_SIZE || depth > MAX_VALUE_DEPTH) {
                spend(at, size);
                throw new AcdlCompileException(
                        at,
                        "This value has more than %d parts, or is more than %d deep."
                                .formatted(MAX_VALUE_SIZE, MAX_VALUE_DEPTH),
                        "Use a smaller or less deeply nested value.");
            }
        }
        spend(at, size);
        return term;
    }
}

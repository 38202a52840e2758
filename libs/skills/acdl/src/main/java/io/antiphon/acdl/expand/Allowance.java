package io.antiphon.acdl.expand;

import io.antiphon.acdl.program.Term;
import io.antiphon.acdl.syntax.FaultException;
import io.antiphon.acdl.syntax.Place;
import java.util.List;

/** Bounds the work of one compilation. Dialogs and names that each use the one before twice would double it every time. */
final class Allowance {

    private static final int MOST_WORK = 5_000_000;
    private static final int LARGEST_VALUE = 50_000;
    private static final int DEEPEST_VALUE = 100;

    private int work;

    void spend(Place at, int amount) {
        if (work > MOST_WORK) {
            throw FaultException.reported();
        }
        work += amount;
        if (work > MOST_WORK) {
            throw new FaultException(
                    at,
                    "Written out, the dialogs pass the limit of %d expressions.".formatted(MOST_WORK),
                    "Call fewer dialogs from within dialogs.");
        }
    }

    Term checked(Term term, Place at) {
        int size = 0;
        List<Term> level = List.of(term);
        for (int depth = 0; !level.isEmpty(); depth++) {
            size += level.size();
            level = level.stream()
                    .flatMap(each -> each.parts().stream())
                    .limit(LARGEST_VALUE)
                    .toList();
            if (size > LARGEST_VALUE || depth > DEEPEST_VALUE) {
                spend(at, size);
                throw new FaultException(
                        at,
                        "This value has more than %d parts, or is more than %d deep."
                                .formatted(LARGEST_VALUE, DEEPEST_VALUE),
                        "Make it smaller.");
            }
        }
        spend(at, size);
        return term;
    }
}

package io.antiphon.acdl.check;

import io.antiphon.skillpackage.Findings;
import io.antiphon.skillpackage.Wording;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses dialogs that lead back to themselves. A sample is a whole conversation, so such a one would never end. */
final class Recursion {

    private static final int MOST_NAMED = 10;

    private Recursion() {}

    static void check(List<Symbol> symbols, Findings findings) {
        var done = new HashSet<Symbol>();
        for (Symbol symbol : symbols) {
            if (symbol instanceof Symbol.OfFunction dialog && dialog.isDialog() && !done.contains(dialog)) {
                search(dialog, done, findings);
            }
        }
    }

    private static void search(Symbol.OfFunction start, Set<Symbol> done, Findings findings) {
        var path = new LinkedHashMap<Symbol.OfFunction, Iterator<Symbol.OfFunction>>();
        path.put(start, start.mentioned.iterator());
        while (!path.isEmpty()) {
            Iterator<Symbol.OfFunction> rest = path.lastEntry().getValue();
            if (!rest.hasNext()) {
                done.add(path.pollLastEntry().getKey());
                continue;
            }
            Symbol.OfFunction next = rest.next();
            if (path.containsKey(next)) {
                String circle = path.keySet().stream()
                        .dropWhile(each -> !each.equals(next))
                        .limit(MOST_NAMED)
                        .map(Symbol::simpleName)
                        .collect(Collectors.joining(" → "));
                findings.add(next.at()
                        .error(
                                "The dialog %s is endlessly recursive: %s → %s."
                                        .formatted(Wording.quote(next.simpleName()), circle, next.simpleName()),
                                "Write one round. Users can go through it as often as they like."));
                next.samples.clear();
            } else if (next.isDialog() && !done.contains(next)) {
                path.put(next, next.mentioned.iterator());
            }
        }
    }
}

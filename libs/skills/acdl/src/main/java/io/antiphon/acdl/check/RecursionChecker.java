package io.antiphon.acdl.check;

import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses dialogs that lead back to themselves. A sample is a whole conversation, so such a one would never end. */
final class RecursionChecker {

    private static final int MAX_LISTED = 10;

    private RecursionChecker() {}

    static void check(List<AcdlSymbol> symbols, FindingCollector findings) {
        var done = new HashSet<AcdlSymbol>();
        for (AcdlSymbol symbol : symbols) {
            if (symbol instanceof AcdlSymbol.OfFunction dialog && dialog.isDialog() && !done.contains(dialog)) {
                search(dialog, done, findings);
            }
        }
    }

    private static void search(AcdlSymbol.OfFunction start, Set<AcdlSymbol> done, FindingCollector findings) {
        var path = new LinkedHashMap<AcdlSymbol.OfFunction, Iterator<AcdlSymbol.OfFunction>>();
        path.put(start, start.mentioned.iterator());
        while (!path.isEmpty()) {
            Iterator<AcdlSymbol.OfFunction> rest = path.lastEntry().getValue();
            if (!rest.hasNext()) {
                done.add(path.pollLastEntry().getKey());
                continue;
            }
            AcdlSymbol.OfFunction next = rest.next();
            if (path.containsKey(next)) {
                String circle = path.keySet().stream()
                        .dropWhile(each -> !each.equals(next))
                        .limit(MAX_LISTED)
                        .map(AcdlSymbol::simpleName)
                        .collect(Collectors.joining(" → "));
                findings.add(next.at()
                        .error(
                                "The dialog %s is endlessly recursive: %s → %s."
                                        .formatted(FindingText.quote(next.simpleName()), circle, next.simpleName()),
                                "Write one round. Users can go through it as often as they like."));
                next.samples.clear();
            } else if (next.isDialog() && !done.contains(next)) {
                path.put(next, next.mentioned.iterator());
            }
        }
    }
}

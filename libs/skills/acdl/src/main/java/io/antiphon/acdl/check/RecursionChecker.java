package io.antiphon.acdl.check;

import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.findings.FindingText;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Rejects dialogs that call themselves, directly or through other dialogs. A sample describes a whole conversation, so
 * a recursive sample would never end.
 */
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
                String cycle = path.keySet().stream()
                        .dropWhile(each -> !each.equals(next))
                        .limit(MAX_LISTED)
                        .map(AcdlSymbol::simpleName)
                        .collect(Collectors.joining(" → "));
                findings.add(
                        next.at()
                                .error(
                                        "The dialog %s is endlessly recursive: %s → %s."
                                                .formatted(
                                                        FindingText.quote(next.simpleName()), cycle, next.simpleName()),
                                        "Remove the recursive call and write the exchange once. Users can repeat it as often as they like."));
                next.samples.clear();
            } else if (next.isDialog() && !done.contains(next)) {
                path.put(next, next.mentioned.iterator());
            }
        }
    }
}

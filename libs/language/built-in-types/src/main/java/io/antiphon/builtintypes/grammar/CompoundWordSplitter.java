package io.antiphon.builtintypes.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** Splits compound words such as "zweihundertdrei", "duemilaventi" and "Montagabend" into words of the grammar. */
final class CompoundWordSplitter {
    private static final int LONGEST_WORD = 120;

    private final Map<String, Integer> parts;
    private final int longestPart;

    CompoundWordSplitter(Map<String, Integer> parts) {
        this.parts = parts;
        this.longestPart =
                parts.keySet().stream().mapToInt(String::length).max().orElse(0);
    }

    /**
     * Returns the word ids of the parts, and prefers longer parts. Returns an empty list unless the parts cover the
     * whole word.
     */
    List<Integer> split(String word) {
        List<Integer> found = new ArrayList<>();
        return word.length() <= LONGEST_WORD && split(word, 0, found, new BitSet()) ? found : List.of();
    }

    private boolean split(String word, int from, List<Integer> found, BitSet deadEnds) {
        if (from == word.length()) {
            return true;
        }
        for (int to = Math.min(word.length(), from + longestPart); to > from; to--) {
            Integer part = deadEnds.get(to) ? null : parts.get(word.substring(from, to));
            if (part != null) {
                found.add(part);
                if (split(word, to, found, deadEnds)) {
                    return true;
                }
                found.removeLast();
            }
        }
        deadEnds.set(from);
        return false;
    }
}

package io.antiphon.builtintypes.grammar;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Assigns a numeric id to each word of a grammar. Words are added only while the grammar is compiled. */
final class GrammarVocabulary {
    static final int UNKNOWN = 0;
    static final int DIGITS = 1;

    private final Map<String, Integer> ids = new HashMap<>();

    /** Adds a word and returns its id. A spelling without umlauts gets the same id, such as "fuenf" for "fünf". */
    int add(String word) {
        int next = ids.size() + DIGITS + 1;
        int id = ids.computeIfAbsent(TextTokenizer.normalize(word), unused -> next);
        ids.putIfAbsent(
                TextTokenizer.normalize(
                        word.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")),
                id);
        return id;
    }

    int id(String folded) {
        return ids.getOrDefault(folded, UNKNOWN);
    }

    Map<String, Integer> spellings(BitSet words) {
        return ids.entrySet().stream()
                .filter(entry -> words.get(entry.getValue()))
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}

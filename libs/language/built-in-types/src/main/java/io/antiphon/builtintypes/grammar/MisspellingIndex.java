package io.antiphon.builtintypes.grammar;

import java.util.HashMap;
import java.util.Map;

/**
 * Recognizes long words that have one typing error: a missing, doubled or swapped letter, or a wrong vowel. The first
 * letter must be correct, because a change there usually makes another word.
 */
final class MisspellingIndex {
    private static final int MIN_WORD_LENGTH = 6;
    private static final String VOWELS = "aeiou";

    private final Map<String, Integer> misspellings = new HashMap<>();

    MisspellingIndex(Map<String, Integer> words) {
        words.forEach((word, id) -> {
            if (word.length() >= MIN_WORD_LENGTH) {
                addMisspellings(word, id);
            }
        });
    }

    /**
     * Returns the id of the intended word, or {@link GrammarVocabulary#UNKNOWN} if no word or more than one word fits.
     */
    int intendedWord(String typed) {
        return misspellings.getOrDefault(typed, GrammarVocabulary.UNKNOWN);
    }

    private void addMisspellings(String word, int id) {
        for (int i = 1; i < word.length() - 1; i++) {
            String before = word.substring(0, i);
            String after = word.substring(i + 1);
            char letter = word.charAt(i);
            add(before + after, id);
            add(before + letter + letter + after, id);
            add(before + after.charAt(0) + letter + after.substring(1), id);
            if (VOWELS.indexOf(letter) >= 0) {
                VOWELS.chars().forEach(vowel -> add(before + (char) vowel + after, id));
            }
        }
    }

    private void add(String misspelling, int id) {
        misspellings.merge(misspelling, id, (one, other) -> one.equals(other) ? one : GrammarVocabulary.UNKNOWN);
    }
}

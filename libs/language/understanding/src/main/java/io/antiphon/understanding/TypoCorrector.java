package io.antiphon.understanding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Generates the corrections of one typing error in a word. The caller keeps the first correction that the skill knows.
 */
final class TypoCorrector {
    private static final Pattern REPEATS = Pattern.compile("(.)\\1++");
    private static final int LONGEST_WORD = 30;
    private static final int LARGEST_ALPHABET = 60;

    // The shorter a word is, the more likely an edit is to turn it into another real word.
    private static final int SHORTEST_TO_SWAP = 3;
    private static final int SHORTEST_TO_ADD_TO = 4;
    private static final int SHORTEST_TO_DROP_FROM = 5;
    private static final int SHORTEST_TO_REPLACE_IN = 6;

    private final List<String> alphabet;

    TypoCorrector(Collection<String> knownWords) {
        var uses = new TreeMap<Character, Integer>();
        knownWords.forEach(word ->
                word.chars().filter(Character::isLetter).forEach(letter -> uses.merge((char) letter, 1, Integer::sum)));
        this.alphabet = uses.entrySet().stream()
                .sorted(Map.Entry.<Character, Integer>comparingByValue().reversed())
                .limit(LARGEST_ALPHABET)
                .map(letter -> letter.getKey().toString())
                .toList();
    }

    /** Returns the words that the user may have meant, with the most common kinds of error first. */
    List<String> alternatives(String word) {
        int length = word.length();
        if (length < SHORTEST_TO_SWAP || length > LONGEST_WORD || !Character.isLetter(word.charAt(0))) {
            return List.of();
        }
        var alternatives = new ArrayList<String>();
        alternatives.add(REPEATS.matcher(word).replaceAll("$1$1"));
        alternatives.add(REPEATS.matcher(word).replaceAll("$1"));
        for (int i = length > SHORTEST_TO_SWAP ? 1 : 2; i < length; i++) {
            alternatives.add(edit(word, i - 1, 2, "" + word.charAt(i) + word.charAt(i - 1)));
        }
        // People seldom mistype a word's first letter, and names such as Lina and Nina differ only in that letter.
        for (int i = 1; i <= length && length >= SHORTEST_TO_ADD_TO; i++) {
            for (String letter : alphabet) {
                alternatives.add(edit(word, i, 0, letter));
            }
        }
        for (int i = 1; i < length && length >= SHORTEST_TO_DROP_FROM; i++) {
            alternatives.add(edit(word, i, 1, ""));
        }
        for (int i = 1; i < length; i++) {
            for (String letter : alphabet) {
                if (length >= SHORTEST_TO_REPLACE_IN
                        || (length >= SHORTEST_TO_ADD_TO && Keyboard.areNeighbours(word.charAt(i), letter.charAt(0)))) {
                    alternatives.add(edit(word, i, 1, letter));
                }
            }
        }
        return alternatives;
    }

    private static String edit(String word, int at, int removed, String inserted) {
        return word.substring(0, at) + inserted + word.substring(at + removed);
    }

    private static final class Keyboard {
        private static final String ROWS = "qwertyuiop asdfghjkl zxcvbnm";

        static boolean areNeighbours(char one, char other) {
            return ROWS.contains("" + one + other) || ROWS.contains("" + other + one);
        }
    }
}

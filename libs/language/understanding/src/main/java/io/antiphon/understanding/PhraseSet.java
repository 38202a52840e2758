package io.antiphon.understanding;

import java.util.List;
import java.util.ArrayList;
import java.util.Set;
import java.util.HashSet;
import java.util.BitSet;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;
import java.text.Normalizer;

/**
 * A set of fixed phrases that can be searched for in an utterance. Besides plain phrases, an entry can be {@code stem*}
 * or {@code *ending} for every word that starts or ends that way, {@code =word} for a word whose accents matter,
 * {@code ^phrase} for the start of a sentence, or {@code phrase$} for the end of a clause.
 */
final class PhraseSet {

    /** An ending counts only after this many letters, so that "*iste" matches "pusiste" but not "chiste". */
    private static final int SHORTEST_STEM = 3;

    /** A short stem takes only a short ending, so that "manda*" does not match "mandarinas". */
 private static final int LONGEST_INFLECTION = 4;

 private final Set<String> keys = new HashSet<>();

    /** The keys that end in an apostrophe, such as the French "n'". They match although another word is joined to them. */
    private final Set<String> elidedKeys = new HashSet<>();

    private final Set<String> openingKeys = new HashSet<>();
 private final Set<String> closingKeys = new HashSet<>();
 private final Set<String> accentedWords = new HashSet<>();
    private final List<String> stems = new ArrayList<>();
    private final List<String> endings = new ArrayList<>();
    private final int longest;

    PhraseSet(Collection<TokenizedUtterance> phrases) {
        for (TokenizedUtterance phrase : phrases) {
            String text = phrase.text();
            if (text.endsWith("*")) {
                stems.add(phrase.key());
            } else if (text.startsWith("*")) {
                endings.add(phrase.key());
            } else if (text.startsWith("^")) {
 openingKeys.add(phrase.key());
 } else if (text.endsWith("$")) {
 closingKeys.add(phrase.key());
 } else if (text.startsWith("=")) {
                accentedWords.add(withAccents(text.substring(1)));
            } else {
                (text.endsWith("'") ? elidedKeys : keys).add(phrase.key());
            }
        }
        this.longest = phrases.stream().mapToInt(phrase -> phrase.key().length()).max().orElse(0);
    }

    boolean has(String key) {
        return keys.contains(key) || elidedKeys.contains(key) || hasStemOrEnding(key);
    }

    /** Returns the index after the longest phrase that starts at {@code from}, or {@code from} if no phrase starts there. */
    int skip(TokenizedUtterance utterance, int from) {
        int end = from < utterance.size() && matchesWord(utterance, from) ? from + 1 : from;
        for (int to = from + 1; to <= utterance.size() && utterance.letterCount(from, to) <= longest; to++) {
            String key = utterance.key(from, to);
            if ((utterance.isJoined(to) ? elidedKeys : keys).contains(key) || (from == 0 && openingKeys.contains(key))
 || (closingKeys.contains(key) && (to == utterance.size() || Clause.hasBreakBefore(utterance, to)))) {
                end = to;
            }
        }
        return end;
    }

    /** Returns the start of the longest phrase that ends before {@code to}, or {@code to} if no phrase ends there. */
    int skipBack(TokenizedUtterance utterance, int to) {
        int start = to > 0 && matchesWord(utterance, to - 1) ? to - 1 : to;
        for (int from = to - 1; from >= 0 && utterance.letterCount(from, to) <= longest; from--) {
            String key = utterance.key(from, to);
            start = keys.contains(key) || elidedKeys.contains(key) ? from : start;
        }
        return start;
    }

    boolean startsAt(TokenizedUtterance utterance, int at) {
        return skip(utterance, at) > at;
    }

    boolean occurIn(TokenizedUtterance utterance) {
        return IntStream.range(0, utterance.size()).anyMatch(at -> startsAt(utterance, at));
    }

    /** Returns the indexes of all words that are part of a phrase. */
    BitSet wordsIn(TokenizedUtterance utterance) {
        var words = new BitSet();
        for (int at = 0; at < utterance.size(); at++) {
            words.set(at, skip(utterance, at));
        }
        return words;
    }

    private boolean matchesWord(TokenizedUtterance utterance, int at) {
        return hasStemOrEnding(utterance.form(at))
                || (!accentedWords.isEmpty() && accentedWords.contains(withAccents(utterance.spelling(at))));
    }

    private boolean hasStemOrEnding(String form) {
        for (String stem : stems) {
            if (form.startsWith(stem) && form.length() - stem.length() <= Math.max(LONGEST_INFLECTION, stem.length() - 1)) {
                return true;
            }
        }
        for (String ending : endings) {
            if (form.endsWith(ending) && form.length() >= ending.length() + SHORTEST_STEM) {
                return true;
            }
        }
        return false;
    }

    private static String withAccents(String word) {
        return Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
    }
}

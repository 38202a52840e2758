package io.antiphon.understanding;

import java.util.List;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import io.antiphon.understanding.LanguageWordLists.WordList;

/**
 * A word that says something about the topic of a sentence. In a script without spaces, it is one Han character or a run of
 * katakana, because hiragana mostly writes particles and endings.
 *
 * @param mayBeCompound whether the language writes compounds as one word
 */
record ContentWord(String form, int from, int to, boolean mayBeCompound) {

    private static final int SHORTEST_STEM = 4;
    private static final int LONGEST_ENDING = 2;

    static List<ContentWord> of(TokenizedUtterance utterance, LanguageWordLists language) {
        BitSet fillers = language.wordsIn(
                utterance, WordList.POLITE_REQUESTS, WordList.HARMLESS_NEGATIONS, WordList.COURTESIES, WordList.POSSESSIVES);
        fillers.set(0, language.skipAll(utterance, 0, WordList.OPENERS, WordList.COURTESIES));
        List<UtteranceWord> all = utterance.words();
 var words = new ArrayList<ContentWord>();
        for (int from = 0, to = 1; from < utterance.size(); from = to++) {
            while (to < all.size() && all.get(from).isKatakana() && all.get(to).isKatakana()) {
                to++;
            }
            String form = utterance.key(from, to);
            if (!fillers.get(from) && !language.isFunctionWord(form) && !all.get(from).isHiragana()) {
                words.add(new ContentWord(form, from, to, language.writesCompoundsAsOneWord()));
            }
        }
        return words;
    }

    /** Whether the two are probably forms of one word, or one is a compound that ends in the other. */
    boolean resembles(String other) {
        String shorter = form.length() < other.length() ? form : other;
        String longer = form.length() < other.length() ? other : form;
        if (shorter.length() < SHORTEST_STEM) {
            return longer.equals(shorter) || (shorter.length() == SHORTEST_STEM - 1 && longer.equals(shorter + "s"));
        }
        boolean differInLastVowel = longer.length() == SHORTEST_STEM && endsInVowel(shorter) && endsInVowel(longer);
        int stem = differInLastVowel ? SHORTEST_STEM - 1 : Math.max(SHORTEST_STEM, shorter.length() - LONGEST_ENDING);
        return longer.regionMatches(0, shorter, 0, stem) || (mayBeCompound && shorter.length() > SHORTEST_STEM && longer.endsWith(shorter));
    }

    boolean resemblesAny(Collection<String> others) {
        return others.stream().anyMatch(this::resembles);
    }

    boolean liesIn(int start, int end) {
        return from >= start && to <= end;
    }

    private static boolean endsInVowel(String word) {
        return "aeio".indexOf(word.charAt(word.length() - 1)) >= 0;
    }

    }

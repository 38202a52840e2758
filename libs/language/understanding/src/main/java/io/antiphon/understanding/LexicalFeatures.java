package io.antiphon.understanding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The word and character features of a sentence, each with its weight before the inverse document frequency is applied.
 *
 * @param words the words and word pairs, and the same again with each slot value replaced by its type
 * @param pieces the character n-grams, which make different forms of one word similar
 */
record LexicalFeatures(Map<String, Float> words, Map<String, Float> pieces) {
    private static final float FUNCTION_WORD = 0.6f;
    private static final float PAIR = 0.7f;
    private static final int SHORTEST_PIECE = 3;
    private static final int LONGEST_PIECE = 5;

    static LexicalFeatures of(UtteranceWithSlotValues sentence, int from, int to, LanguageWordLists language) {
        var lexicalFeatures = new LexicalFeatures(new LinkedHashMap<>(), new LinkedHashMap<>());
        List<String> forms = sentence.utterance().forms(from, to);
        lexicalFeatures.addWords(forms, language);
        lexicalFeatures.addWords(withTypes(sentence, from, to), language);
        sentence.values().stream()
                .filter(value -> !value.doubtful())
                .forEach(value -> lexicalFeatures.words.put("{" + value.type(), 1f));
        forms.forEach(form -> lexicalFeatures.addPieces(" " + form + " ", weight(form, language)));
        return lexicalFeatures;
    }

    private void addWords(List<String> forms, LanguageWordLists language) {
        for (int i = 0; i < forms.size(); i++) {
            float weight = weight(forms.get(i), language);
            words.put(forms.get(i), weight);
            if (i > 0) {
                words.put(
                        forms.get(i - 1) + " " + forms.get(i),
                        PAIR * Math.max(weight, weight(forms.get(i - 1), language)));
            }
        }
    }

    private void addPieces(String word, float weight) {
        for (int length = SHORTEST_PIECE; length <= LONGEST_PIECE; length++) {
            for (int start = 0; start + length <= word.length(); start++) {
                pieces.merge(word.substring(start, start + length), weight, Math::max);
            }
        }
    }

    private static List<String> withTypes(UtteranceWithSlotValues sentence, int from, int to) {
        var forms = new ArrayList<String>();
        int at = from;
        for (KnownSlotValue value : sentence.values()) {
            if (value.liesIn(at, to) && !value.doubtful()) {
                forms.addAll(sentence.utterance().forms(at, value.from()));
                forms.add("{" + value.type());
                at = value.to();
            }
        }
        forms.addAll(sentence.utterance().forms(at, to));
        return forms;
    }

    private static float weight(String form, LanguageWordLists language) {
        return language.isFunctionWord(form) ? FUNCTION_WORD : 1;
    }
}

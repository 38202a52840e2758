package io.antiphon.understanding;

import java.util.BitSet;
import io.antiphon.understanding.LanguageWordLists.WordList;
import io.antiphon.interactionmodel.SlotDefinition;
import java.util.Arrays;

/**
 * Scores by fixed rules how likely a span of one sentence is to fill a slot. A score above zero means that it does. An
 * intent with only a few samples relies almost entirely on these scores.
 */
final class RuleBasedSlotScorer {

    static final float IMPOSSIBLE = Float.NEGATIVE_INFINITY;

    private static final float KNOWN = 4;
    private static final float KNOWN_WORD = 0.5f;
    private static final float DOUBTFUL = -1;
    private static final float UNLISTED = -2.5f;
    private static final float USUAL_START = 2;
    private static final float AFTER_A_PREPOSITION = 1.8f;
    private static final float USUAL_END = 1;
    private static final float NOVEL_WORD = 1;
    private static final float FUNCTION_WORD_AT_EDGE = -1;
    private static final float FUNCTION_WORD = -0.5f;
    private static final float START_OF_ANOTHER = -2;
    private static final float OTHER_WORD = -1.2f;
    private static final float SPLITS_A_VALUE = -2;

    private final UtteranceWithSlotValues sentence;
    private final SlotDefinition slot;
    private final SlotTypeKind kind;
    private final float[] opens;
    private final float[] closes;
    private final float[] words;
    private final boolean[] function;

    RuleBasedSlotScorer(
            UtteranceWithSlotValues sentence,
            SlotDefinition slot,
            SlotNeighborWords neighbors,
            SkillVocabulary vocabulary) {
        this.sentence = sentence;
        this.slot = slot;
        this.kind = SlotTypeKind.of(slot.type());
        int size = sentence.size();
        this.opens = new float[size];
        this.closes = new float[size + 1];
        this.words = new float[size];
        this.function = new boolean[size];
        LanguageWordLists language = vocabulary.language();
        BitSet polite = language.wordsIn(sentence.utterance(), WordList.POLITE_REQUESTS, WordList.COURTESIES);
 boolean afterPreposition = false;
        int leadIn = 0;
        for (int i = 0; i < size; i++) {
            String form = sentence.utterance().form(i);
            boolean preposition = language.is(LanguageWordLists.WordList.PREPOSITIONS, form);
            opens[i] = neighbors.hasUsualWordBefore(slot, sentence, i)
                    ? USUAL_START
                    : afterPreposition ? AFTER_A_PREPOSITION : 0;
            closes[i + 1] = neighbors.hasUsualWordAfter(slot, sentence, i + 1) ? USUAL_END : 0;
            function[i] = language.isFunctionWord(form) || polite.get(i);
            leadIn = Math.max(
                    leadIn,
                    language.phrases(LanguageWordLists.WordList.LEAD_INS).skip(sentence.utterance(), i));
            if (function[i]) {
                words[i] = preposition && neighbors.precedesAnySlot(form) ? START_OF_ANOTHER : FUNCTION_WORD;
            } else {
                words[i] = vocabulary.isNovel(form) && i >= leadIn ? NOVEL_WORD : OTHER_WORD;
            }
            // "Near Oslo" names a place even if the samples only have "in".
            afterPreposition = preposition && kind == SlotTypeKind.NAME && !neighbors.precedesAnySlot(form);
        }
        sentence.sureValues().forEach(value -> Arrays.fill(words, value.from(), value.to(), OTHER_WORD));
    }

    float score(int from, int to) {
        float context = opens[from] + closes[to];
        for (KnownSlotValue value : sentence.values()) {
            if (value.from() == from && value.to() == to && value.type().equals(slot.type())) {
                return (value.doubtful() ? DOUBTFUL : KNOWN)
                        + (to - from - 1) * KNOWN_WORD
                        + context
                        + splitPenalty(from, to);
            }
        }
        if (context == 0 || sentence.utterance().wordCount(from, to) > kind.maxUnlistedWords()) {
            return IMPOSSIBLE;
        }
        float score = (function[from] ? FUNCTION_WORD_AT_EDGE : 0) + (function[to - 1] ? FUNCTION_WORD_AT_EDGE : 0);
        boolean content = false;
        for (int i = from; i < to; i++) {
            score += words[i];
            content |= !function[i];
        }
        return content ? UNLISTED + context + score + splitPenalty(from, to) : IMPOSSIBLE;
    }

    /**
     * Penalizes a span that cuts through a known value: "two" is not a number in "two days", and "white" is not a color
     * in "flat white".
     */
    private float splitPenalty(int from, int to) {
        for (KnownSlotValue value : sentence.values()) {
            if (!value.doubtful() && !value.liesIn(from, to) && value.from() < to && value.to() > from) {
                return SPLITS_A_VALUE;
            }
        }
        return 0;
    }
}

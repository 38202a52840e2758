package io.antiphon.understanding;

import io.antiphon.sentencemodels.SentenceEncoder;
import java.util.function.BiPredicate;

/** The input of the intent classifier for one sentence: the text to embed, and its lexical features. */
record SentenceFeatures(String text, LexicalFeatures terms) {
    /**
     * Drops the fillers at the start and end of the sentence, except for fillers whose words occur in the skill's
     * samples.
     */
    static SentenceFeatures of(
            UtteranceWithSlotValues sentence, SkillVocabulary vocabulary, SentenceEncoder.Kind encoder) {
        TokenizedUtterance utterance = sentence.utterance();
        var fillers = new FillerWords(vocabulary.language());
        BiPredicate<Integer, Integer> unused = (from, to) -> utterance.forms(from, to).stream()
                .allMatch(form -> vocabulary.intentsWith(form).isEmpty());
        int from = fillers.starts(utterance).stream()
                .takeWhile(start -> unused.test(0, start))
                .reduce(0, Math::max);
        int to = fillers.ends(utterance).stream()
                .takeWhile(end -> end > from && unused.test(end, utterance.size()))
                .reduce(utterance.size(), Math::min);
        // Outside English, no dictionary keeps a real word from being corrected as a typo, and Japanese has no spaces.
        // So the multilingual model reads the words as they were typed.
        String text = encoder == SentenceEncoder.Kind.MULTILINGUAL && from < to
                ? utterance.typed(from, to)
                : utterance.plain(from, to);
        return new SentenceFeatures(text, LexicalFeatures.of(sentence, from, to, vocabulary.language()));
    }
}

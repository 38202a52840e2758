package io.antiphon.understanding;

import java.util.function.BiPredicate;

/** All that the classifier sees of a sentence. */
record SentenceFeatures(String text, LexicalFeatures terms) {
    /** Leaves out the fillers at its edges, but for those that the skill's own samples make use of. */
    static SentenceFeatures of(AnalyzedSentence sentence, SkillVocabulary vocabulary) {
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
        return new SentenceFeatures(
                utterance.plain(from, to), LexicalFeatures.of(sentence, from, to, vocabulary.language()));
    }
}

package io.antiphon.understanding;

import java.util.function.BiPredicate;

/** All that the classifier sees of a sentence. */
record Features(String text, Terms terms) {
    /** Leaves out the fillers at its edges, but for those that the skill's own samples make use of. */
    static Features of(Sentence sentence, Lexicon lexicon) {
        Utterance utterance = sentence.utterance();
        var fillers = new Fillers(lexicon.language());
        BiPredicate<Integer, Integer> unused = (from, to) -> utterance.forms(from, to).stream()
                .allMatch(form -> lexicon.intentsWith(form).isEmpty());
        int from = fillers.starts(utterance).stream()
                .takeWhile(start -> unused.test(0, start))
                .reduce(0, Math::max);
        int to = fillers.ends(utterance).stream()
                .takeWhile(end -> end > from && unused.test(end, utterance.size()))
                .reduce(utterance.size(), Math::min);
        return new Features(utterance.plain(from, to), Terms.of(sentence, from, to, lexicon.language()));
    }
}

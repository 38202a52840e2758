package io.antiphon.understanding;

import java.util.List;
import java.util.stream.Stream;

/** Finds where an utterance may start and end when fillers such as "ok, could you" and "please" are skipped. */
final class FillerWords {
    private final PhraseSet openers;
    private final PhraseSet courtesies;

    FillerWords(LanguageWordLists language) {
        this.openers = language.phrases(LanguageWordLists.WordList.OPENERS);
        this.courtesies = language.phrases(LanguageWordLists.WordList.COURTESIES);
    }

    /** Returns index 0, and the index after each leading filler. */
    List<Integer> starts(TokenizedUtterance utterance) {
        return Stream.iterate(0, at -> at >= 0 && at < utterance.size(), at -> {
                    int next = Math.max(openers.skip(utterance, at), courtesies.skip(utterance, at));
                    return next > at ? next : -1;
                })
                .toList();
    }

    /** Returns the utterance's size, and the index at which each trailing filler starts. */
    List<Integer> ends(TokenizedUtterance utterance) {
        return Stream.iterate(utterance.size(), at -> at > 0, at -> {
                    int previous = courtesies.skipBack(utterance, at);
                    return previous < at ? previous : -1;
                })
                .toList();
    }

    /**
     * Returns the lookup keys of the utterance: first of all its words, and then with more and more fillers skipped.
     */
    Stream<String> keys(TokenizedUtterance utterance) {
        List<Integer> ends = ends(utterance);
        return starts(utterance).stream()
                .flatMap(from -> ends.stream().filter(to -> to > from).map(to -> utterance.key(from, to)));
    }

    boolean coverAllOf(TokenizedUtterance utterance) {
        int last = starts(utterance).stream().reduce(0, Math::max);
        return Math.max(openers.skip(utterance, last), courtesies.skip(utterance, last)) == utterance.size();
    }
}

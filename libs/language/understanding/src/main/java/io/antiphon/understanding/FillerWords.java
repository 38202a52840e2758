package io.antiphon.understanding;

import java.util.List;
import java.util.stream.Stream;

/** Finds where an utterance may start and end, once "ok, could you" and "please" are left out. */
final class FillerWords {
    private final PhraseSet openers;
    private final PhraseSet courtesies;

    FillerWords(LanguageWordLists language) {
        this.openers = language.phrases(LanguageWordLists.WordList.OPENERS);
        this.courtesies = language.phrases(LanguageWordLists.WordList.COURTESIES);
    }

    /** The first word, and the word after each filler that leads the utterance. */
    List<Integer> starts(TokenizedUtterance utterance) {
        return Stream.iterate(0, at -> at >= 0 && at < utterance.size(), at -> {
                    int next = Math.max(openers.skip(utterance, at), courtesies.skip(utterance, at));
                    return next > at ? next : -1;
                })
                .toList();
    }

    /** The end, and the start of each filler that trails the utterance. */
    List<Integer> ends(TokenizedUtterance utterance) {
        return Stream.iterate(utterance.size(), at -> at > 0, at -> {
                    int previous = courtesies.skipBack(utterance, at);
                    return previous < at ? previous : -1;
                })
                .toList();
    }

    /** The keys of the utterance, whole and with more and more fillers left out. */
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

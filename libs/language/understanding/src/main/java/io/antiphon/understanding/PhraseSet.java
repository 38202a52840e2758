package io.antiphon.understanding;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A set of fixed phrases that can be searched for in an utterance. */
final class PhraseSet {
    private final Set<String> keys;
    private final int longest;

    PhraseSet(Collection<TokenizedUtterance> phrases) {
        this.keys = phrases.stream().map(TokenizedUtterance::key).collect(Collectors.toUnmodifiableSet());
        this.longest = keys.stream().mapToInt(String::length).max().orElse(0);
    }

    boolean has(String key) {
        return keys.contains(key);
    }

    /**
     * Returns the index after the longest phrase that starts at {@code from}, or {@code from} if no phrase starts
     * there.
     */
    int skip(TokenizedUtterance utterance, int from) {
        int end = from;
        for (int to = from + 1; to <= utterance.size() && utterance.letterCount(from, to) <= longest; to++) {
            end = has(utterance.key(from, to)) && !utterance.isJoined(to) ? to : end;
        }
        return end;
    }

    /** Returns the start of the longest phrase that ends before {@code to}, or {@code to} if no phrase ends there. */
    int skipBack(TokenizedUtterance utterance, int to) {
        int start = to;
        for (int from = to - 1; from >= 0 && utterance.letterCount(from, to) <= longest; from--) {
            start = has(utterance.key(from, to)) ? from : start;
        }
        return start;
    }

    boolean occurIn(TokenizedUtterance utterance) {
        return IntStream.range(0, utterance.size()).anyMatch(i -> skip(utterance, i) > i);
    }
}

package io.antiphon.builtintypes.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Matches another pattern one or more times. Each span is matched only with the fewest repetitions, so "twenty one" is
 * never 20 followed by 1, and the number of matches for a long run stays small.
 */
public record RepetitionPattern(GrammarPattern piece) implements GrammarPattern {
    /** The length of the longest telephone number, said digit by digit with its international prefix. */
    public static final int MAX_REPETITIONS = 17;

    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        List<PatternMatch> all = new ArrayList<>();
        BitSet lengths = new BitSet();
        List<PatternMatch> latest = List.of(new PatternMatch(at, ParsedValue.EMPTY));
        for (int count = 0; count < MAX_REPETITIONS && !latest.isEmpty(); count++) {
            List<PatternMatch> longer = new ArrayList<>();
            for (PatternMatch match : latest) {
                for (PatternMatch next : piece.match(chart, match.end())) {
                    if (!lengths.get(next.end() - at)) {
                        lengths.set(next.end() - at);
                        longer.add(match.followedBy(next));
                    }
                }
            }
            // In a tie the match with the longer first piece wins, which is how a listener would hear it.
            longer.sort((one, other) -> other.end() - one.end());
            all.addAll(longer);
            latest = longer;
        }
        return all;
    }

    @Override
    public FirstWordSet firstWords() {
        return piece.firstWords();
    }
}

package io.antiphon.builtintypes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A phrase once or more. Each stretch is read in the fewest pieces only, so "twenty one" is never 20 and 1, and the
 * readings of a long run do not multiply.
 */
record Repetition(Phrase piece) implements Phrase {
    /** The longest telephone number, said digit by digit with its international prefix. */
    static final int MOST = 17;

    @Override
    public List<Match> match(Chart chart, int at) {
        List<Match> all = new ArrayList<>();
        BitSet lengths = new BitSet();
        List<Match> latest = List.of(new Match(at, Reading.NOTHING));
        for (int count = 0; count < MOST && !latest.isEmpty(); count++) {
            List<Match> longer = new ArrayList<>();
            for (Match match : latest) {
                for (Match next : piece.match(chart, match.end())) {
                    if (!lengths.get(next.end() - at)) {
                        lengths.set(next.end() - at);
                        longer.add(match.then(next));
                    }
                }
            }
            // In a tie the longer first piece wins, as it does for a listener.
            longer.sort((one, other) -> other.end() - one.end());
            all.addAll(longer);
            latest = longer;
        }
        return all;
    }

    @Override
    public Opening opening() {
        return piece.opening();
    }
}

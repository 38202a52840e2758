package io.antiphon.builtintypes;

import java.util.ArrayList;
import java.util.List;

/** Phrases one after another. */
record Sequence(List<Phrase> parts) implements Phrase {
    static final Phrase EMPTY = new Sequence(List.of());

    static Phrase of(List<Phrase> parts) {
        return parts.size() == 1 ? parts.getFirst() : new Sequence(List.copyOf(parts));
    }

    @Override
    public List<Match> match(Chart chart, int at) {
        if (parts.isEmpty()) {
            return List.of(new Match(at, Reading.NOTHING));
        }
        List<Match> matches = parts.getFirst().match(chart, at);
        for (int i = 1; i < parts.size() && !matches.isEmpty(); i++) {
            List<Match> longer = new ArrayList<>();
            for (Match match : matches) {
                for (Match next : parts.get(i).match(chart, match.end())) {
                    longer.add(match.then(next));
                }
            }
            matches = longer;
        }
        return matches;
    }

    @Override
    public Opening opening() {
        return parts.stream().map(Phrase::opening).reduce(Opening.NO_WORDS, Opening::then);
    }
}

package io.antiphon.builtintypes;

import java.util.List;

/** A named phrase, which is matched at most once at each position. */
record Rule(int id, Phrase body, Opening opening) implements Phrase {
    @Override
    public List<Match> match(Chart chart, int at) {
        return opening.admits(chart.word(at)) ? chart.matches(this, at) : List.of();
    }
}

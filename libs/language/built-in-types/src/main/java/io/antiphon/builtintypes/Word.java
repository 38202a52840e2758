package io.antiphon.builtintypes;

import java.util.List;

/** One word or sign, by its number in the {@link Vocabulary}. */
record Word(int id) implements Phrase {
    @Override
    public List<Match> match(Chart chart, int at) {
        return chart.word(at) == id ? List.of(new Match(at + 1, Reading.NOTHING)) : List.of();
    }

    @Override
    public Opening opening() {
        return Opening.of(id);
    }
}

package io.antiphon.builtintypes;

import java.util.List;

/** Phrases of no words, which test or note the place between two terms. */
enum Position implements Phrase {
    GLUED,
    APART,
    NOT_AFTER_DIGITS,
    INSIDE_WORD,
    FROM_HERE,
    TO_HERE;

    @Override
    public List<Match> match(Chart chart, int at) {
        return switch (this) {
            case GLUED -> when(chart.isGlued(at), at);
            case APART -> when(!chart.isGlued(at), at);
            case NOT_AFTER_DIGITS -> when(!chart.isGlued(at) || chart.word(at - 1) != Vocabulary.DIGITS, at);
            case INSIDE_WORD -> when(at < chart.size() && !chart.term(at).opens(), at);
            case FROM_HERE -> List.of(new Match(at, Reading.of(Field.FROM, at)));
            case TO_HERE -> List.of(new Match(at, Reading.of(Field.TO, at)));
        };
    }

    @Override
    public Opening opening() {
        return Opening.NO_WORDS;
    }

    private static List<Match> when(boolean holds, int at) {
        return holds ? List.of(new Match(at, Reading.NOTHING)) : List.of();
    }
}

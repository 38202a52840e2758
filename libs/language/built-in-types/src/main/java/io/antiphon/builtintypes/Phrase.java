package io.antiphon.builtintypes;

import java.util.List;

/** A piece of a grammar. No rule refers to itself and repetition is bounded, so a match is never long. */
sealed interface Phrase
        permits Word, Sequence, Choice, Repetition, Rule, Converted, Ranged, Position, DigitRun, Numeral {
    /** Every way to match from a position, in the grammar's order. */
    List<Match> match(Chart chart, int at);

    Opening opening();
}

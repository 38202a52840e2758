package io.antiphon.builtintypes.grammar;

import java.util.List;

/** A piece of a grammar. No rule refers to itself and repetition is bounded, so a match is never long. */
public sealed interface GrammarPattern
        permits WordPattern,
                SequencePattern,
                ChoicePattern,
                RepetitionPattern,
                RulePattern,
                ConvertingPattern,
                NumberRangePattern,
                PositionPattern,
                DigitsPattern,
                WrittenNumberPattern {
    /** Every way to match from a position, in the grammar's order. */
    List<PatternMatch> match(ParseChart chart, int at);

    FirstWordSet firstWords();
}

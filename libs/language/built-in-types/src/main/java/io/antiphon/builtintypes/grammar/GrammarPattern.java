package io.antiphon.builtintypes.grammar;

import java.util.List;

/**
 * A compiled part of a grammar. Rules are not recursive and repetition is bounded, so the length of a match is bounded
 * too.
 */
public sealed interface GrammarPattern
        permits WordPattern,
                SequencePattern,
                ChoicePattern,
                RepetitionPattern,
                NamedRulePattern,
                ConvertingPattern,
                NumberRangePattern,
                ZeroWidthPattern,
                NegativeLookaheadPattern,
                DigitsPattern,
                WrittenNumberPattern {
    /** Returns every match that starts at the given term, in the order of the grammar. */
    List<PatternMatch> match(ParseChart chart, int at);

    FirstWordSet firstWords();
}

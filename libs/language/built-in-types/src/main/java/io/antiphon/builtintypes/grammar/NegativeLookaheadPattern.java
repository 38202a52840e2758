package io.antiphon.builtintypes.grammar;

import java.util.List;

/** Matches no words, and only where another pattern does not match. A grammar writes it as {@code !a}. */
record NegativeLookaheadPattern(GrammarPattern pattern) implements GrammarPattern {

    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        return pattern.match(chart, at).isEmpty() ? List.of(new PatternMatch(at, ParsedValue.EMPTY)) : List.of();
    }

    @Override
    public FirstWordSet firstWords() {
        return FirstWordSet.NO_WORDS;
    }
}

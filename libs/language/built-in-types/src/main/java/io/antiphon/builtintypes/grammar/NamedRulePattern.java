package io.antiphon.builtintypes.grammar;

import java.util.List;

/** A named rule of the grammar. Its matches are cached, so it is evaluated at most once at each position. */
record NamedRulePattern(int id, GrammarPattern body, FirstWordSet firstWords) implements GrammarPattern {
    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        return firstWords.allows(chart.wordId(at)) ? chart.matches(this, at) : List.of();
    }
}

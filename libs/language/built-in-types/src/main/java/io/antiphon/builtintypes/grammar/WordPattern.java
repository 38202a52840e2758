package io.antiphon.builtintypes.grammar;

import java.util.List;

/** Matches one word or symbol by its id in the {@link GrammarVocabulary}. */
record WordPattern(int id) implements GrammarPattern {
    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        return chart.wordId(at) == id ? List.of(new PatternMatch(at + 1, ParsedValue.EMPTY)) : List.of();
    }

    @Override
    public FirstWordSet firstWords() {
        return FirstWordSet.of(id);
    }
}

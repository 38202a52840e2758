package io.antiphon.builtintypes.grammar;

import java.util.List;

/** Patterns that consume no words. Each one tests or records the position between two terms. */
enum ZeroWidthPattern implements GrammarPattern {
    GLUED,
    APART,
    NOT_AFTER_DIGITS,
    INSIDE_WORD,
    CAPITALIZED,
    FROM_HERE,
    TO_HERE;

    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        return switch (this) {
            case GLUED -> matchIf(chart.isGlued(at), at);
            case APART -> matchIf(!chart.isGlued(at), at);
            case NOT_AFTER_DIGITS ->
                matchIf(!chart.isGlued(at) || chart.wordId(at - 1) != GrammarVocabulary.DIGITS, at);
            case INSIDE_WORD -> matchIf(at < chart.size() && !chart.term(at).canStartMention(), at);
            case CAPITALIZED ->
                matchIf(at < chart.size() && chart.term(at).token().capitalized(), at);
            case FROM_HERE -> List.of(new PatternMatch(at, ParsedValue.of(ValueField.FROM, at)));
            case TO_HERE -> List.of(new PatternMatch(at, ParsedValue.of(ValueField.TO, at)));
        };
    }

    @Override
    public FirstWordSet firstWords() {
        return FirstWordSet.NO_WORDS;
    }

    private static List<PatternMatch> matchIf(boolean holds, int at) {
        return holds ? List.of(new PatternMatch(at, ParsedValue.EMPTY)) : List.of();
    }
}

package io.antiphon.builtintypes.grammar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A phrase whose value must be a whole number within bounds. */
record NumberRangePattern(GrammarPattern pattern, BigDecimal min, BigDecimal max) implements GrammarPattern {
    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        List<PatternMatch> matches = pattern.match(chart, at);
        if (matches.isEmpty()) {
            return matches;
        }
        List<PatternMatch> within = new ArrayList<>(matches);
        within.removeIf(match -> !isInRange(match.parsed().amount(ValueField.VALUE)));
        return within;
    }

    @Override
    public FirstWordSet firstWords() {
        return pattern.firstWords();
    }

    private boolean isInRange(BigDecimal value) {
        return value.scale() <= 0 && value.compareTo(min) >= 0 && value.compareTo(max) <= 0;
    }
}

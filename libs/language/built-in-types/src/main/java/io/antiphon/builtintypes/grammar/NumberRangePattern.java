package io.antiphon.builtintypes.grammar;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Matches another pattern only if its value is a whole number in a range. A grammar writes it as {@code <rule 1..12>}.
 */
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

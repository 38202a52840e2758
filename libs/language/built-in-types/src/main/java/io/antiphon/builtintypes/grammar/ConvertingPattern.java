package io.antiphon.builtintypes.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Matches another pattern and converts its value: it adds to the value, multiplies it or moves it into a field. */
record ConvertingPattern(GrammarPattern pattern, UnaryOperator<ParsedValue> conversion) implements GrammarPattern {
    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        List<PatternMatch> matches = pattern.match(chart, at);
        if (matches.isEmpty()) {
            return matches;
        }
        List<PatternMatch> converted = new ArrayList<>(matches.size());
        for (PatternMatch match : matches) {
            converted.add(new PatternMatch(match.end(), conversion.apply(match.parsed())));
        }
        return converted;
    }

    @Override
    public FirstWordSet firstWords() {
        return pattern.firstWords();
    }
}

package io.antiphon.builtintypes.grammar;

import java.util.ArrayList;
import java.util.List;

/** Matches any one of several patterns. A grammar writes it as {@code (a | b)}. */
record ChoicePattern(List<Option> options, FirstWordSet firstWords) implements GrammarPattern {
    record Option(GrammarPattern pattern, FirstWordSet firstWords) {}

    static GrammarPattern of(List<GrammarPattern> phrases) {
        List<Option> options = phrases.stream()
                .map(pattern -> new Option(pattern, pattern.firstWords()))
                .toList();
        return new ChoicePattern(
                options, options.stream().map(Option::firstWords).reduce(FirstWordSet.NEVER, FirstWordSet::or));
    }

    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        int word = chart.wordId(at);
        if (!firstWords.allows(word)) {
            return List.of();
        }
        List<PatternMatch> matches = new ArrayList<>();
        for (Option option : options) {
            if (option.firstWords().allows(word)) {
                matches.addAll(option.pattern().match(chart, at));
            }
        }
        return matches;
    }
}

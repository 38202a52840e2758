package io.antiphon.builtintypes.grammar;

import java.util.ArrayList;
import java.util.List;

/** Matches several patterns, one after another. */
record SequencePattern(List<GrammarPattern> parts) implements GrammarPattern {
    static final GrammarPattern EMPTY = new SequencePattern(List.of());

    static GrammarPattern of(List<GrammarPattern> parts) {
        return parts.size() == 1 ? parts.getFirst() : new SequencePattern(List.copyOf(parts));
    }

    @Override
    public List<PatternMatch> match(ParseChart chart, int at) {
        if (parts.isEmpty()) {
            return List.of(new PatternMatch(at, ParsedValue.EMPTY));
        }
        List<PatternMatch> matches = parts.getFirst().match(chart, at);
        for (int i = 1; i < parts.size() && !matches.isEmpty(); i++) {
            List<PatternMatch> longer = new ArrayList<>();
            for (PatternMatch match : matches) {
                for (PatternMatch next : parts.get(i).match(chart, match.end())) {
                    longer.add(match.followedBy(next));
                }
            }
            matches = longer;
        }
        return matches;
    }

    @Override
    public FirstWordSet firstWords() {
        return parts.stream().map(GrammarPattern::firstWords).reduce(FirstWordSet.NO_WORDS, FirstWordSet::followedBy);
    }
}

package io.antiphon.builtintypes.grammar;

/** One match of a pattern: the index after its last term, and the value that it parsed. */
public record PatternMatch(int end, ParsedValue parsed) {
    PatternMatch followedBy(PatternMatch next) {
        return new PatternMatch(next.end, parsed.plus(next.parsed));
    }
}

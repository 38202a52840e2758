package io.antiphon.builtintypes.grammar;

/** One way to read the terms from some position up to, but not including, {@code end}. */
public record PatternMatch(int end, ParsedValue parsed) {
    PatternMatch followedBy(PatternMatch next) {
        return new PatternMatch(next.end, parsed.plus(next.parsed));
    }
}

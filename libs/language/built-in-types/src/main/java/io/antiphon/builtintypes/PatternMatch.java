package io.antiphon.builtintypes;

/** One way to read the terms from some position up to, but not including, {@code end}. */
record PatternMatch(int end, ParsedValue parsed) {
    PatternMatch followedBy(PatternMatch next) {
        return new PatternMatch(next.end, parsed.plus(next.parsed));
    }
}

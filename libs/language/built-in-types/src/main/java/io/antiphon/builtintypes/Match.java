package io.antiphon.builtintypes;

/** One way to read the terms from some position up to, but not including, {@code end}. */
record Match(int end, Reading reading) {
    Match then(Match next) {
        return new Match(next.end, reading.plus(next.reading));
    }
}

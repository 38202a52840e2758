package io.antiphon.skillpackage.findings;

import static java.util.Comparator.comparingInt;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the known name that is closest to a misspelled one, for "Did you mean" suggestions. */
final class SpellingSuggester {

    private static final int MAX_EDITS = 2;
    private static final int MIN_LENGTH = 4;
    private static final int MAX_LENGTH = 100;
    private static final int MAX_CANDIDATES = 500;
    private static final DamerauLevenshteinDistance DISTANCE = new DamerauLevenshteinDistance(MAX_EDITS);

    private SpellingSuggester() {}

    static Optional<String> closest(String written, Collection<String> candidates) {
        if (written.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        // Two edits can turn a short word into almost any other, so short words are allowed only one.
        int allowed = written.length() < MIN_LENGTH ? 1 : MAX_EDITS;
        return candidates.stream()
                .limit(MAX_CANDIDATES)
                .filter(candidate -> candidate.length() <= MAX_LENGTH && edits(written, candidate) <= allowed)
                .sorted()
                .min(comparingInt(candidate -> edits(written, candidate)));
    }

    private static int edits(String one, String other) {
        int edits = DISTANCE.apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
        return edits < 0 ? Integer.MAX_VALUE : edits;
    }
}

package io.antiphon.dialog.user;

import java.util.concurrent.ThreadLocalRandom;

/**
 * A value with the revision of the row that it was read from.
 *
 * <p>Revisions are random numbers and not a counter, so that a row that was deleted and inserted again is not mistaken
 * for the old row.
 */
public record Versioned<T>(T value, long revision) {

    static long newRevision() {
        return ThreadLocalRandom.current().nextLong();
    }
}

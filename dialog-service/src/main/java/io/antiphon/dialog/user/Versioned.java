package io.antiphon.dialog.user;

import java.util.concurrent.ThreadLocalRandom;

/**
 * A value with the revision of the row that it was read from.
 *
 * <p>Revisions are random rather than counted, so that a row which was deleted and made again is not taken for the old.
 */
public record Versioned<T>(T value, long revision) {

    static long newRevision() {
        return ThreadLocalRandom.current().nextLong();
    }
}

package io.antiphon.lists.mirror;

import java.time.Duration;

/** The remote cannot be used for now. Whatever was being done is done again later. */
final class RemoteListException extends RuntimeException {
    private final Duration retryAfter;

    private final boolean hadNoEffect;

    RemoteListException(String why) {
        this(why, Duration.ZERO, false);
    }

    RemoteListException(String why, Duration pause, boolean didNothing) {
        super(why, null, false, false);
        this.retryAfter = pause;
        this.hadNoEffect = didNothing;
    }

    /** Whether the call certainly had no effect. */
    boolean hadNoEffect() {
        return hadNoEffect;
    }

    /** How long the remote wants to be left alone. */
    Duration retryAfter() {
        return retryAfter;
    }
}

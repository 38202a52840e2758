package io.antiphon.lists.mirror;

import java.time.Duration;

/** Thrown when the remote cannot be used at the moment. The mirror backs off, and then repeats the step. */
final class RemoteListException extends RuntimeException {
    private final Duration retryAfter;

    private final boolean hadNoEffect;

    RemoteListException(String message) {
        this(message, Duration.ZERO, false);
    }

    RemoteListException(String message, Duration retryAfter, boolean hadNoEffect) {
        super(message, null, false, false);
        this.retryAfter = retryAfter;
        this.hadNoEffect = hadNoEffect;
    }

    /** Returns whether it is certain that the remote did not carry out the call. */
    boolean hadNoEffect() {
        return hadNoEffect;
    }

    /** Returns how long the remote asked us to wait before the next call. */
    Duration retryAfter() {
        return retryAfter;
    }
}

package io.antiphon.lists.mirror;

import java.time.Duration;

/** The remote cannot be used for now. Whatever was being done is done again later. */
final class RemoteException extends RuntimeException {
    private final Duration pause;

    private final boolean didNothing;

    RemoteException(String why) {
        this(why, Duration.ZERO, false);
    }

    RemoteException(String why, Duration pause, boolean didNothing) {
        super(why, null, false, false);
        this.pause = pause;
        this.didNothing = didNothing;
    }

    /** Whether the call certainly had no effect. */
    boolean didNothing() {
        return didNothing;
    }

    /** How long the remote wants to be left alone. */
    Duration pause() {
        return pause;
    }
}

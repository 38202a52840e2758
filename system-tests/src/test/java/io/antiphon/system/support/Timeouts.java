package io.antiphon.system.support;

import java.time.Duration;

/** How long a test waits before it fails. A passing test needs far less, even on a busy machine. */
public final class Timeouts {

    public static final Duration CONDITION = Duration.ofSeconds(90);

    private Timeouts() {}
}

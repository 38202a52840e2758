package io.antiphon.clock;

import java.time.Instant;

/** The time that governs alerts, expiry and retries. A type of its own, so that it cannot be injected in place of real time. */
public interface PlatformClock {

    Instant now();
}

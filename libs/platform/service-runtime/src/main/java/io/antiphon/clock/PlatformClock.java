package io.antiphon.clock;

import java.time.Instant;

/**
 * The clock for alerts, expiry and retries. It is a separate type from {@link java.time.Clock}, so that it cannot be
 * injected by mistake where real time is needed.
 */
public interface PlatformClock {

    Instant now();
}

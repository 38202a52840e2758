/**
 * The platform's clock, which is used for alerts, expiry and retries, and which dev mode can move forward. Deadlines,
 * tokens, signatures and the timestamps sent to skills use real time instead, from the {@link java.time.Clock} bean.
 */
@NullMarked
package io.antiphon.clock;

import org.jspecify.annotations.NullMarked;

/**
 * The platform's clock governs alerts, expiry and retries, and dev mode can move it forward. Deadlines, tokens,
 * signatures and the timestamps sent to skills follow real time instead, which is the {@link java.time.Clock} bean.
 */
@NullMarked
package io.antiphon.clock;

import org.jspecify.annotations.NullMarked;

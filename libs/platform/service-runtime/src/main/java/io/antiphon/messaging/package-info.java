/**
 * Carries the two kinds of message between services: a {@link io.antiphon.messages.ServiceRequest}, for which someone waits,
 * and a {@link io.antiphon.messages.Fact}, which is told to whoever cares. A service takes part by marking methods
 * with {@link io.antiphon.messaging.Handles}; docs/reference/messaging.md lists what it can then rely on.
 */
@NullMarked
package io.antiphon.messaging;

import org.jspecify.annotations.NullMarked;

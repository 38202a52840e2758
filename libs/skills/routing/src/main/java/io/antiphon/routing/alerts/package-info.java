/**
 * Implements the SDK's timers and reminders as calls of Amazon's two APIs. The same code therefore works whether
 * Antiphon or Amazon stores the alerts.
 */
@NullMarked
package io.antiphon.routing.alerts;

import org.jspecify.annotations.NullMarked;

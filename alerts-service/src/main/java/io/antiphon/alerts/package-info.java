/**
 * alerts-service: stores timers and reminders, and rings them when they are due. The rules of Amazon's two APIs are in
 * {@code io.antiphon.alertsapi}.
 */
@NullMarked
package io.antiphon.alerts;

import org.jspecify.annotations.NullMarked;

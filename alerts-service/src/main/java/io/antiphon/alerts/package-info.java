/** Keeps timers and reminders, and rings them. Their rules are in {@code io.antiphon.alertsapi}. */
@NullMarked
package io.antiphon.alerts;

import org.jspecify.annotations.NullMarked;

/**
 * The requests that alerts-service answers and the facts that it publishes, with the data that they carry. The rules of
 * timers and reminders are in {@code io.antiphon.alertsapi}.
 */
@NullMarked
package io.antiphon.messages.alerts;

import org.jspecify.annotations.NullMarked;

/**
 * The rules of Amazon's Timers and Reminders APIs, with no storage and no clock of their own. alerts-service runs them
 * on Postgres, and the test kit runs them in memory; both start at {@link io.antiphon.alertsapi.AlertsApi}.
 */
@NullMarked
package io.antiphon.alertsapi;

import org.jspecify.annotations.NullMarked;

/**
 * Timers and reminders as Amazon's APIs define them, with no storage and no clock of their own. alerts-service keeps them in
 * Postgres, and the test kit in memory.
 */
@NullMarked
package io.antiphon.alertsapi;

import org.jspecify.annotations.NullMarked;

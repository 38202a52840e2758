/**
 * Amazon's Timers and Reminders APIs for skills, and the routes with which a partner manages a user's alerts.
 * alerts-service applies the rules.
 */
@NullMarked
package io.antiphon.gateway.alert;

import org.jspecify.annotations.NullMarked;

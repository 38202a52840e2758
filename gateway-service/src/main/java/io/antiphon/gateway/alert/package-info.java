/** Amazon's Timers and Reminders APIs for skills, and the routes by which a partner acts on alerts for their user. */
@NullMarked
package io.antiphon.gateway.alert;

import org.jspecify.annotations.NullMarked;

/**
 * Puts ringing alerts, and the first replies of tasks that start in the background, into users' inboxes. It also sends
 * reminder events to the skills that subscribe to them.
 */
@NullMarked
package io.antiphon.events.alert;

import org.jspecify.annotations.NullMarked;

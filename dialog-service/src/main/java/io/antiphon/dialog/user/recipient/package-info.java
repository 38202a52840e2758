/**
 * Tells events-publisher which users are to receive an event, and how to reach them. events-publisher does the
 * delivery.
 */
@NullMarked
package io.antiphon.dialog.user.recipient;

import org.jspecify.annotations.NullMarked;

/** Handles the facts of lists-service. Each becomes a list event for subscribed skills and for partners' webhooks. */
@NullMarked
package io.antiphon.events.list;

import org.jspecify.annotations.NullMarked;

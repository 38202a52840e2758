/**
 * The one queue, with retries, for everything that the platform sends on its own: events for skills, webhook calls, and
 * push messages on channels. Other packages add to it through {@link io.antiphon.events.delivery.DeliveryQueue}.
 */
@NullMarked
package io.antiphon.events.delivery;

import org.jspecify.annotations.NullMarked;

/**
 * The requests that events-publisher answers, about inboxes, proactive events, webhooks and deliveries. That service
 * publishes no facts.
 */
@NullMarked
package io.antiphon.messages.events;

import org.jspecify.annotations.NullMarked;

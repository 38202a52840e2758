/**
 * Sends skills the requests that belong to no conversation: messages from their backends, and the events that they
 * subscribe to. It also holds the limits for skills' backends.
 */
@NullMarked
package io.antiphon.events.skill;

import org.jspecify.annotations.NullMarked;

/** The one retry mechanism for all that leaves the platform unasked: events for skills, webhooks, and pushes on channels. */
@NullMarked
package io.antiphon.events.delivery;

import org.jspecify.annotations.NullMarked;

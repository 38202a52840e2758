/**
 * The inbox of each user of each skill. {@link io.antiphon.events.inbox.UserNotifier} adds an item, and forwards it to
 * the user's channels and the partner's webhooks.
 */
@NullMarked
package io.antiphon.events.inbox;

import org.jspecify.annotations.NullMarked;

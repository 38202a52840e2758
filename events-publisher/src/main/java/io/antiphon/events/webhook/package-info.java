/**
 * Stores partners' webhooks, and queues and sends their events. Calls are signed as the Standard Webhooks specification
 * describes.
 */
@NullMarked
package io.antiphon.events.webhook;

import org.jspecify.annotations.NullMarked;

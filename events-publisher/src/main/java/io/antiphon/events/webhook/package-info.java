/** Partners' webhooks, signed as the Standard Webhooks specification says. */
@NullMarked
package io.antiphon.events.webhook;

import org.jspecify.annotations.NullMarked;

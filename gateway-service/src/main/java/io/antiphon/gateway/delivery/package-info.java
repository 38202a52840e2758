/** Partners' webhooks, and the deliveries to those, to skills and to channels. */
@NullMarked
package io.antiphon.gateway.delivery;

import org.jspecify.annotations.NullMarked;

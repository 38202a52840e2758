/**
 * The routes for partners' webhooks, and for the deliveries to webhooks, skills and channels. events-publisher makes
 * the deliveries.
 */
@NullMarked
package io.antiphon.gateway.delivery;

import org.jspecify.annotations.NullMarked;

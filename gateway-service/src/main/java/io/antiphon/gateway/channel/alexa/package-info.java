/**
 * The {@code alexa} channel, for requests from Amazon's Alexa service. It includes the signature verification that
 * Amazon requires of a skill's endpoint.
 */
@NullMarked
package io.antiphon.gateway.channel.alexa;

import org.jspecify.annotations.NullMarked;

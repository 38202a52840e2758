/**
 * What all channels share: the webhook controller, the {@link io.antiphon.gateway.channel.Channel} interface, and the
 * client that sends turns to dialog-service. Each subpackage is exactly one channel, and a new channel needs no change
 * outside its own subpackage.
 */
@NullMarked
package io.antiphon.gateway.channel;

import org.jspecify.annotations.NullMarked;

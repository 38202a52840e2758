/**
 * The ways in for a turn: the turns route, simulations, and the webhooks that other platforms call. A channel is one bean in one package below this one, and needs no change
 * anywhere else.
 */
@NullMarked
package io.antiphon.gateway.channel;

import org.jspecify.annotations.NullMarked;

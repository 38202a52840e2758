/**
 * The {@code web-chat} channel, through which a browser on a partner's page talks to a skill directly. It includes the
 * route that issues chat tokens, and the CORS rules.
 */
@NullMarked
package io.antiphon.gateway.channel.webchat;

import org.jspecify.annotations.NullMarked;

/**
 * The {@code bot-framework} channel, for Microsoft's Bot Framework. It serves Teams, Direct Line and the other channels
 * of Azure Bot Service.
 */
@NullMarked
package io.antiphon.gateway.channel.botframework;

import org.jspecify.annotations.NullMarked;

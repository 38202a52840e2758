/**
 * The {@code dialogflow-es} channel, with one integration for each platform that can be behind an agent. Code that
 * Google's channels share is in {@code io.antiphon.gateway.google}.
 */
@NullMarked
package io.antiphon.gateway.channel.dialogflowes;

import org.jspecify.annotations.NullMarked;

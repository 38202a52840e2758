/** Dialogflow ES and CX, and Actions on Google. They share Google's tokens, its parameters and the Assistant's payloads. */
@NullMarked
package io.antiphon.gateway.channel.google;

import org.jspecify.annotations.NullMarked;

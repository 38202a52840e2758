/**
 * Code that at least two of the channels Dialogflow ES, Dialogflow CX and Actions on Google share: ID tokens, intents
 * and parameters, an agent's settings, and the Actions v2 format. This package is not a channel itself.
 */
@NullMarked
package io.antiphon.gateway.google;

import org.jspecify.annotations.NullMarked;

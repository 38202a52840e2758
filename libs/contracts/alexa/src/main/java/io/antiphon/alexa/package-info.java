/**
 * Alexa's JSON in both directions. The gateway reads requests and writes responses, as a skill would; dialog-service
 * writes requests and reads responses, as Alexa would.
 */
@NullMarked
package io.antiphon.alexa;

import org.jspecify.annotations.NullMarked;

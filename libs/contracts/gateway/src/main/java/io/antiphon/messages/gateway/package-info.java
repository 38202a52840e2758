/** What other services can ask of the gateway's channels. */
@NullMarked
package io.antiphon.messages.gateway;

import org.jspecify.annotations.NullMarked;

/** The requests that other services can send to the gateway. They are for work that needs a channel's own format. */
@NullMarked
package io.antiphon.messages.gateway;

import org.jspecify.annotations.NullMarked;

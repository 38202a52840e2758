/** A partner's web pages, whose browsers talk to a skill directly. */
@NullMarked
package io.antiphon.gateway.channel.webchat;

import org.jspecify.annotations.NullMarked;

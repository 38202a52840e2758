/**
 * The {@code google-actions} channel, for versions 2 and 3 of Actions on Google. The version 2 format is in
 * {@code io.antiphon.gateway.google}, because Dialogflow ES also uses it.
 */
@NullMarked
package io.antiphon.gateway.channel.googleactions;

import org.jspecify.annotations.NullMarked;

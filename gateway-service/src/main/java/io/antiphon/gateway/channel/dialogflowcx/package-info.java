/** The {@code dialogflow-cx} channel. Code that Google's channels share is in {@code io.antiphon.gateway.google}. */
@NullMarked
package io.antiphon.gateway.channel.dialogflowcx;

import org.jspecify.annotations.NullMarked;

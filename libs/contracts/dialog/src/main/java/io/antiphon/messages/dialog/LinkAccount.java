package io.antiphon.messages.dialog;

import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.Sealed;

/**
 * Trades an authorization code for tokens, and stores them.
 *
 * @param offer the sealed {@link LinkOffer}
 */
@Message(owner = "dialog", name = "LinkAccount")
public record LinkAccount(UserRef user, Sealed offer, Sealed code) implements UserCommand<Done> {}

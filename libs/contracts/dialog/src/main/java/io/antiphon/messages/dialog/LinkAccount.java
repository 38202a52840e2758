package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/**
 * Completes account linking: exchanges an OAuth authorization code for tokens, and stores the tokens.
 *
 * @param offer the encrypted {@link AccountLinkState}
 */
@Message(owner = "dialog", name = "LinkAccount")
public record LinkAccount(UserRef user, EncryptedText offer, EncryptedText code) implements UserCommand<Done> {}

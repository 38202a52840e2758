package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Adds the offer's permissions to those that its user has granted. */
@Message(owner = "dialog", name = "AcceptConsentOffer")
public record AcceptConsentOffer(ConsentOffer offer) implements UserCommand<Done> {

    @Override
    public UserRef user() {
        return offer.user();
    }

    @Override
    public String lane() {
        return nonTurnLane();
    }
}

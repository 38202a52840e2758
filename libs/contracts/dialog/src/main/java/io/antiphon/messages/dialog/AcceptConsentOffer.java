package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;

/** Grants the permissions of a {@link ConsentOffer}, in addition to those that the user has already granted. */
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

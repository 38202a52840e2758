package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;

/**
 * Where a channel can write to a user. Refused with 404 if it cannot.
 *
 * @param forNotification whether they must still consent to notifications
 */
@Message(owner = "dialog", name = "FindAddress")
public record FindChannelAddress(UserRef user, String channel, boolean forNotification)
        implements Query<EncryptedText> {

    @Override
    public String key() {
        return user.key();
    }
}

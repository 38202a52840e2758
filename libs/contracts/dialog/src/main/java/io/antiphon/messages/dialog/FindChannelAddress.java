package io.antiphon.messages.dialog;

import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;

/**
 * Returns the address at which a channel can send messages to a user. Fails with 404 if there is none.
 *
 * @param forNotification whether the user must also still consent to notifications
 */
@Message(owner = "dialog", name = "FindAddress")
public record FindChannelAddress(UserRef user, String channel, boolean forNotification)
        implements Query<EncryptedText> {

    @Override
    public String key() {
        return user.key();
    }
}

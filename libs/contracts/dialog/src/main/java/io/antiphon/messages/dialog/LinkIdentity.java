package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import org.jspecify.annotations.Nullable;

/**
 * Links a channel's identity to one of the partner's users, for all of the partner's skills, and moves the identity's
 * data to the user. The command runs in order with the identity's turns.
 *
 * @param keep whose value to keep if both have user data with the same name. If null, such a conflict rejects the link
 */
@Message(owner = "dialog", name = "LinkIdentity")
public record LinkIdentity(
        UserRef user, String identity, @Nullable Keep keep) implements UserCommand<Done> {

    public enum Keep {
        USER,
        IDENTITY
    }

    @Override
    public String key() {
        return user.skill().user(identity).key();
    }
}

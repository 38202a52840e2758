package io.antiphon.messages.dialog;

import io.antiphon.messages.Done;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserCommand;
import io.antiphon.messages.UserRef;
import org.jspecify.annotations.Nullable;

/**
 * Makes a channel's user one of the partner's, for all its skills, and moves what they hold. It runs in order with the identity's turns.
 *
 * @param keep whose value stays where a skill's data has the same name for both. Null refuses such a link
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

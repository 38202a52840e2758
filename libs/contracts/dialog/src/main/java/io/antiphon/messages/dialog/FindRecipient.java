package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Finds the user that a skill's backend refers to. The id may be the platform's user id, a linked identity or Amazon's
 * user id.
 *
 * @param askedAt when the caller's token was issued, in real time
 */
@Message(owner = "dialog", name = "FindRecipient")
public record FindRecipient(UserRef user, Instant askedAt) implements Query<FindRecipient.Found> {

    /** The response. The recipient is null if the skill does not know the user. */
    public record Found(@Nullable NotificationRecipient recipient) {}

    @Override
    public String key() {
        return user.key();
    }
}

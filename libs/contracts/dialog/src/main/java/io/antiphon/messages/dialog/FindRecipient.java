package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.Query;
import io.antiphon.messages.UserRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The user that a skill's backend means, by our id, by an identity that is linked, or by Amazon's own id.
 *
 * @param askedAt when the caller got its token, in real time
 */
@Message(owner = "dialog", name = "FindRecipient")
public record FindRecipient(UserRef user, Instant askedAt) implements Query<FindRecipient.Found> {

    /** Null if the skill does not know them. */
    public record Found(@Nullable NotificationRecipient recipient) {}

    @Override
    public String key() {
        return user.key();
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import java.util.Map;

/**
 * Announces that an identity was linked to a user. Each service moves the skill's data from the identity to the user.
 */
@Message(owner = "dialog", name = "IdentityLinked")
public record IdentityLinked(UserRef user, String identity) implements UserFact {

    /**
     * Returns the SQL parameters {@code :skill}, {@code :from} and {@code :to}, for the statements that move the data.
     */
    public Map<String, Object> asParameters() {
        return Map.of("skill", user.skill().path(), "from", identity, "to", user.userId());
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.Message;
import io.antiphon.messages.UserFact;
import io.antiphon.messages.UserRef;
import java.util.Map;

/** Each service that holds anything for the skill on the identity moves it to the user. */
@Message(owner = "dialog", name = "IdentityLinked")
public record IdentityLinked(UserRef user, String identity) implements UserFact {

    /** As {@code :skill}, {@code :from} and {@code :to}, for the SQL that does so. */
    public Map<String, Object> asParameters() {
        return Map.of("skill", user.skill().path(), "from", identity, "to", user.userId());
    }
}

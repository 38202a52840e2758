package io.antiphon.messages.dialog;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserRef;
import java.util.List;

/**
 * Announces that a user was erased. Each service erases the skill's earlier data about the user and the user's
 * identities.
 *
 * @param tellSkill whether to send the skill the event that the user has disabled it
 */
@Message(owner = "dialog", name = "UserErased")
public record UserErased(UserRef user, List<String> identities, boolean tellSkill) implements Fact {
    @Override
    public String key() {
        return user.key();
    }

    /** The user cannot be the subject. Facts about an erased subject are skipped, so this fact would be skipped too. */
    @Override
    public DataSubject subject() {
        return user.skill().subject();
    }
}

package io.antiphon.messages.dialog;

import io.antiphon.messages.DataSubject;
import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.UserRef;
import java.util.List;

/**
 * Each service erases what it holds for the skill on the user and their identities, from before this fact.
 *
 * @param tellSkill whether the skill is to hear that the user has disabled it
 */
@Message(owner = "dialog", name = "UserErased")
public record UserErased(UserRef user, List<String> identities, boolean tellSkill) implements Fact {
    @Override
    public String key() {
        return user.key();
    }

    /** Not the user, whose erasure stops the facts about them. */
    @Override
    public DataSubject subject() {
        return user.skill().subject();
    }
}

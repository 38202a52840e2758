package io.antiphon.dialogmodel;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import java.util.List;

/**
 * The skill, as one user meets it in one turn.
 *
 * @param <E> what is thrown when the skill fails
 */
public interface SkillAccess<E extends Exception> {

    Reply ask(Input input) throws E;

    /** For a call whose failure is not that of the turn. */
    default Reply attempt(Input input) throws CallFailedException {
        try {
            return ask(input);
        } catch (Exception e) {
            throw new CallFailedException(e.toString(), e);
        }
    }

    /** Whether there is such a permission for this skill. */
    boolean mayAskFor(String permission);

    boolean isGranted(String permission);

    /** It must hold from the next call to the skill on. */
    void grant(List<String> permissions);
}

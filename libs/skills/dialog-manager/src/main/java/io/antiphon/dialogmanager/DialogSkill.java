package io.antiphon.dialogmanager;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.List;
import java.util.Optional;

/**
 * The skill, as one user meets it in one turn.
 *
 * @param <E> what is thrown when the skill fails
 */
public interface DialogSkill<E extends Exception> {

    Reply call(Input input) throws E;

    /** For a call whose failure is not that of the turn. */
    default Reply tryCall(Input input) throws SkillCallFailedException {
        try {
            return call(input);
        } catch (Exception e) {
            throw new SkillCallFailedException(e.toString(), e);
        }
    }

    /** What the skill has given to say if the user does not answer its last question. */
    default Optional<Speech> reprompt() {
        return Optional.empty();
    }

    /** Tells the skill, if it knows of the conversation, that it has ended because the user gave no usable answer. */
    default void endUnanswered() {}

    /** Whether there is such a permission for this skill. */
    boolean mayAskFor(String permission);

    boolean isGranted(String permission);

    /** It must hold from the next call to the skill on. */
    void grant(List<String> permissions);
}

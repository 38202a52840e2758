package io.antiphon.dialogmanager;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.List;
import java.util.Optional;

/**
 * The skill as the dialog manager sees it, for one user in one turn. The caller of {@link DialogManager#respond}
 * implements this interface.
 *
 * @param <E> the exception that is thrown when the skill fails
 */
public interface DialogSkill<E extends Exception> {

    Reply call(Input input) throws E;

    /** Calls the skill in a way that does not fail the whole turn if the call fails. */
    default Reply tryCall(Input input) throws SkillCallFailedException {
        try {
            return call(input);
        } catch (Exception e) {
            throw new SkillCallFailedException(e.toString(), e);
        }
    }

    /** Returns the reprompt of the skill's last question, if it gave one. */
    default Optional<Speech> reprompt() {
        return Optional.empty();
    }

    /**
     * Tells the skill that the conversation has ended because the user gave no usable answer. It does nothing if the
     * skill was never called in this conversation.
     */
    default void endUnanswered() {}

    /** Whether the permission exists and this skill may ask for it. */
    boolean mayAskFor(String permission);

    boolean isGranted(String permission);

    /** Grants permissions to the skill. They must be in effect from the next call to the skill. */
    void grant(List<String> permissions);
}

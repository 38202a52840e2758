package io.antiphon.dialogmanager;

/** Thrown when a call to the skill fails and the conversation continues without the skill's reply. */
public final class SkillCallFailedException extends Exception {

    public SkillCallFailedException(String why, Throwable cause) {
        super(why, cause);
    }
}

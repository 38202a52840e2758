package io.antiphon.dialogmanager;

/** The skill has failed at a call, and the conversation goes on without its answer. */
public final class SkillCallFailedException extends Exception {

    public SkillCallFailedException(String why, Throwable cause) {
        super(why, cause);
    }
}

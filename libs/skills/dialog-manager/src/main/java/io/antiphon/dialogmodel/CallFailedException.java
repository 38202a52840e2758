package io.antiphon.dialogmodel;

/** The skill has failed at a call, and the conversation goes on without its answer. */
public final class CallFailedException extends Exception {

    public CallFailedException(String why, Throwable cause) {
        super(why, cause);
    }
}

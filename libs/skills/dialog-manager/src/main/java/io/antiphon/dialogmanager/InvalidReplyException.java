package io.antiphon.dialogmanager;

/** Thrown when a skill's reply breaks a rule for dialog directives. The message is written for the skill's author. */
public final class InvalidReplyException extends Exception {

    InvalidReplyException(String message) {
        super(message, null, false, false);
    }
}

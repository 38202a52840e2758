package io.antiphon.dialogmanager;

/** The skill's reply breaks a rule of dialogs. The message is for its author. */
public final class InvalidReplyException extends Exception {

    InvalidReplyException(String message) {
        super(message, null, false, false);
    }
}

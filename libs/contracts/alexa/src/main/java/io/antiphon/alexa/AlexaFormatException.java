package io.antiphon.alexa;

import static java.util.Objects.requireNonNull;

/** Thrown when a request or response breaks Alexa's format. The message names the field and the rule. */
public final class AlexaFormatException extends RuntimeException {

    AlexaFormatException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}

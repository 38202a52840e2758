package io.antiphon.flow.routing;

/** A skill's handlers do not fit together. The message is for its author. */
public final class FlowException extends RuntimeException {

    public FlowException(String message) {
        super(message, null, false, false);
    }
}

package io.antiphon.routing.router;

/** A skill's handlers do not fit together. The message is for its author. */
public final class RoutingException extends RuntimeException {

    public RoutingException(String message) {
        super(message, null, false, false);
    }
}

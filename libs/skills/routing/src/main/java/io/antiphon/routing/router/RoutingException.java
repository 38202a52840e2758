package io.antiphon.routing.router;

/**
 * An error in how a skill's handlers, states or variables fit together. The message is written for the skill's author.
 */
public final class RoutingException extends RuntimeException {

    public RoutingException(String message) {
        super(message, null, false, false);
    }
}

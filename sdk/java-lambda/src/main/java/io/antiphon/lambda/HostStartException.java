package io.antiphon.lambda;

/** Thrown if the host cannot start. The message gives the cause and the remedy. */
final class HostStartException extends RuntimeException {

    HostStartException(String message) {
        super(message);
    }

    HostStartException(String message, Throwable cause) {
        super(message, cause);
    }
}

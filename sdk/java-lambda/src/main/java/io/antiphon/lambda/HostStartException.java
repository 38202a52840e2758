package io.antiphon.lambda;

/** The host cannot start. The message says why and what to do. */
final class HostStartException extends RuntimeException {

    HostStartException(String message) {
        super(message);
    }

    HostStartException(String message, Throwable cause) {
        super(message, cause);
    }
}

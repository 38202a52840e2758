package io.antiphon.lambda;

/** A request gets an error status instead of the handler's answer. */
final class HttpErrorException extends Exception {

    private final int status;

    HttpErrorException(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}

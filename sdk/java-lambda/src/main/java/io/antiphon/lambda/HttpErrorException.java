package io.antiphon.lambda;

/** Ends a request with an HTTP error status instead of the handler's response. */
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

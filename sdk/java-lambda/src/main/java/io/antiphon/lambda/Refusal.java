package io.antiphon.lambda;

/** A request gets an error status instead of the handler's answer. */
final class Refusal extends Exception {

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}

package io.antiphon.apla;

/** A document cannot be read or rendered. The message says why. */
public final class RenderException extends RuntimeException {

    public RenderException(String message) {
        super(message);
    }
}

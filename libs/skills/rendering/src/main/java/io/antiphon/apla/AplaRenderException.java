package io.antiphon.apla;

/** A document cannot be read or rendered. The message says why. */
public final class AplaRenderException extends RuntimeException {

    public AplaRenderException(String message) {
        super(message);
    }
}

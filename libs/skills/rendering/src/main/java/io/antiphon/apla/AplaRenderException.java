package io.antiphon.apla;

/** Thrown when an APLA document cannot be parsed or rendered. The message gives the reason. */
public final class AplaRenderException extends RuntimeException {

    public AplaRenderException(String message) {
        super(message);
    }
}

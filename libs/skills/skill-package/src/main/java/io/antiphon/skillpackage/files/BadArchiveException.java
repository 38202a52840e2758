package io.antiphon.skillpackage.files;

/**
 * Thrown when a zip or folder cannot be read at all, because it is malformed or too large. The message is written for
 * the person who sent the package.
 */
public final class BadArchiveException extends RuntimeException {

    public enum Kind {
        MALFORMED,
        TOO_LARGE
    }

    private final Kind kind;

    private BadArchiveException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    static BadArchiveException malformed(String message) {
        return new BadArchiveException(Kind.MALFORMED, message);
    }

    static BadArchiveException tooLarge(String message) {
        return new BadArchiveException(Kind.TOO_LARGE, message);
    }

    public Kind kind() {
        return kind;
    }
}

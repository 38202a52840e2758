package io.antiphon.skillpackage.files;

/** A zip or folder that cannot be taken in at all. The message is meant for the person who sent it. */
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

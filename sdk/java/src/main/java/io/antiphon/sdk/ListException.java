package io.antiphon.sdk;

/** A list cannot be read or changed. An {@link OnError} method may take it. */
public final class ListException extends RuntimeException {
    private final String code;

    public ListException(String code, String message) {
        super(message);
        this.code = code;
    }

    /** The List API's type of error, such as {@code InvalidInput} or {@code MaxLimitReached}. */
    public String code() {
        return code;
    }
}

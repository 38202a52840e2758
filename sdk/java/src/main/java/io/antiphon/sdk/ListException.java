package io.antiphon.sdk;

/**
 * Thrown if a list cannot be read or changed. An {@link OnError} method can handle it.
 *
 * <pre>{@code
 * try {
 *     context.lists().shopping().add("milk");
 * } catch (ListException e) {
 *     return Reply.say(e.code().equals("MaxLimitReached") ? "Your list is full." : "I cannot add that.");
 * }
 * }</pre>
 */
public final class ListException extends RuntimeException {
    private final String code;

    public ListException(String code, String message) {
        super(message);
        this.code = code;
    }

    /** Returns the List API's error type, such as {@code InvalidInput} or {@code MaxLimitReached}. */
    public String code() {
        return code;
    }
}

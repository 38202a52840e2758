package io.antiphon.listsapi;

import static java.util.Objects.requireNonNull;

/** Rejects a read or a change of a list, with the HTTP status and the error type that Amazon uses. */
public final class ListApiException extends RuntimeException {
    private final int status;
    private final String type;

    ListApiException(int status, String type, String message) {
        super(message, null, false, false);
        this.status = status;
        this.type = type;
    }

    static ListApiException invalid(String message) {
        return new ListApiException(400, "InvalidInput", message);
    }

    public int status() {
        return status;
    }

    public String type() {
        return type;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}

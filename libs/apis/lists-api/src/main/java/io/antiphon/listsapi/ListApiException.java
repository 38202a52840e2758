package io.antiphon.listsapi;

import static java.util.Objects.requireNonNull;

/** A change or a read that cannot be done, with Amazon's status and type for that. */
public final class ListApiException extends RuntimeException {
    private final int status;
    private final String type;

    ListApiException(int status, String type, String message) {
        super(message, null, false, false);
        this.status = status;
        this.type = type;
    }

    static ListApiException invalid(String why) {
        return new ListApiException(400, "InvalidInput", why);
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

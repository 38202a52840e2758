package io.antiphon.alertsapi;

import static java.util.Objects.requireNonNull;

/** Rejects a call of the Timers or Reminders API, with the HTTP status and the error code that Amazon uses. */
public final class AlertApiException extends RuntimeException {
    private final int status;
    private final String code;

    AlertApiException(int status, String code, String message) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
    }

    static AlertApiException invalid(String code, String message) {
        return new AlertApiException(400, code, message);
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}

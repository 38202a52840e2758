package io.antiphon.messages;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/**
 * An error response from a service. When a handler throws it, the handler's work is discarded and the caller gets an
 * equal exception.
 */
public final class ServiceException extends RuntimeException {

    private static final String NOT_RUN = "NOT_RUN";

    private final int status;
    private final String code;
    private final transient Map<String, Object> details;

    /**
     * Creates an error.
     *
     * @param status the matching HTTP status
     * @param code a stable name for programs, such as {@code UNKNOWN_SKILL}
     * @param message what was wrong and what to do, for the caller to read
     */
    public ServiceException(int status, String code, String message) {
        this(status, code, message, Map.of());
    }

    /** Creates an error with extra fields for the body of the error response. */
    public ServiceException(int status, String code, String message, Map<String, Object> details) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
        this.details = Map.copyOf(details);
    }

    public static ServiceException invalid(String reason) {
        return new ServiceException(400, "INVALID_REQUEST", reason);
    }

    /** Creates the 503 error for a request that certainly did not run. */
    public static ServiceException notRun(String reason) {
        return new ServiceException(503, NOT_RUN, reason + " The request did not run; try again.");
    }

    /** Creates the 504 error for a request that may or may not have taken effect. */
    public static ServiceException outcomeUnknown(String reason) {
        return new ServiceException(
                504, "OUTCOME_UNKNOWN", reason + " The request may have run; try again with the same idempotency key.");
    }

    /** Returns whether the service was unavailable or timed out, as opposed to rejecting the request. */
    public boolean isUnanswered() {
        return status == 503 || status == 504;
    }

    public boolean isNotRun() {
        return code.equals(NOT_RUN);
    }

    public int status() {
        return status;
    }

    public String code() {
        return code;
    }

    public Map<String, Object> details() {
        return details;
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}

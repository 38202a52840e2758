package io.antiphon.messages;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** A service's "no". Thrown by a handler, it discards the handler's work and is thrown again to the caller. */
public final class ServiceException extends RuntimeException {

    private static final String NOT_RUN = "NOT_RUN";

    private final int status;
    private final String code;
    private final transient Map<String, Object> details;

    /**
     * @param status the HTTP status that fits
     * @param code a stable name for programs, such as {@code UNKNOWN_SKILL}
     * @param message what was wrong and what to do, for the caller to read
     */
    public ServiceException(int status, String code, String message) {
        this(status, code, message, Map.of());
    }

    /** A refusal with more members for the caller's error body. */
    public ServiceException(int status, String code, String message, Map<String, Object> details) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
        this.details = Map.copyOf(details);
    }

    public static ServiceException invalid(String why) {
        return new ServiceException(400, "INVALID_REQUEST", why);
    }

    /** The request certainly did not run. */
    public static ServiceException notRun(String why) {
        return new ServiceException(503, NOT_RUN, why + " The request did not run; try again.");
    }

    /** The request may or may not have had its effect. */
    public static ServiceException outcomeUnknown(String why) {
        return new ServiceException(
                504, "OUTCOME_UNKNOWN", why + " The request may have run; try again with the same idempotency key.");
    }

    /** Whether it says only that the service could not be heard from. */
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

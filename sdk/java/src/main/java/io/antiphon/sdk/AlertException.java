package io.antiphon.sdk;

/**
 * Thrown if a timer or reminder cannot be set or changed.
 *
 * <pre>{@code
 * @OnError
 * Step refused(AlertException error) {
 *     return Step.say(error.code().equals("TRIGGER_SCHEDULED_TIME_IN_PAST") ? "tooLate" : "sorry");
 * }
 * }</pre>
 */
public final class AlertException extends RuntimeException {
    private final String code;

    public AlertException(String code, String message) {
        super(message);
        this.code = code;
    }

    /** Returns the error code of Amazon's Timers or Reminders API, such as {@code MAX_TIMERS_EXCEEDED}. */
    public String code() {
        return code;
    }
}

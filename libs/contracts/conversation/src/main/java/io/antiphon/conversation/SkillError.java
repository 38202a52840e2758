package io.antiphon.conversation;

/**
 * Explains to a skill's author why a turn failed. The user gets a polite apology instead.
 *
 * <pre>{@code
 * if (turn.input() instanceof Input.SessionEnded ended && ended.error() != null) {
 *     System.err.println(ended.error().message());
 * }
 * }</pre>
 *
 * @param message what was wrong and what to do about it
 */
public record SkillError(Type type, String message) {

    /** The error types of Alexa's {@code SessionEndedRequest}. */
    public enum Type {
        /** The skill's response was not valid. */
        INVALID_RESPONSE,
        /** The skill did not respond in time. */
        ENDPOINT_TIMEOUT,
        /** The skill crashed or could not be reached. */
        INTERNAL_SERVICE_ERROR
    }
}

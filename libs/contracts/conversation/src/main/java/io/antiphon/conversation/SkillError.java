package io.antiphon.conversation;

/**
 * Why a skill's turn failed, for the skill's author. Users get a polite apology instead.
 *
 * @param message what was wrong and what to do about it
 */
public record SkillError(Type type, String message) {

    /** The error types of Alexa's {@code SessionEndedRequest}. */
    public enum Type {
        /** The skill answered with something that breaks the rules of a response. */
        INVALID_RESPONSE,
        ENDPOINT_TIMEOUT,
        /** The skill crashed or could not be reached. */
        INTERNAL_SERVICE_ERROR
    }
}

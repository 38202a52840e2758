package io.antiphon.conversation;

/**
 * One choice that the engine for Alexa Conversations made in a turn, for the skill's author.
 *
 * @param subject the event, argument, API or prompt that was chosen
 * @param source the file and line that it comes from, or empty
 */
public record Decision(Kind kind, String subject, String reason, String source) {

    /** Later releases may add kinds. */
    public enum Kind {
        HEARD,
        ARGUMENT,
        CONDITION,
        API,
        PROMPT,
        DELEGATION
    }
}

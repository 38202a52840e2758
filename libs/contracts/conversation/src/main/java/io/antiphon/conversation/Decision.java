package io.antiphon.conversation;

/**
 * A decision that the Alexa Conversations engine made during a turn. A turn's decisions form its trace, which helps the
 * skill's author to debug a dialog.
 *
 * <pre>{@code
 * trace.forEach(decision -> System.out.println(decision.subject() + ": " + decision.reason()));
 * }</pre>
 *
 * @param subject the event, argument, API or prompt that was chosen
 * @param reason why the engine chose it
 * @param source the file and line that define the subject, or an empty string
 */
public record Decision(Kind kind, String subject, String reason, String source) {

    /** What the decision was about. Later releases may add kinds. */
    public enum Kind {
        /** How the user's input was interpreted. */
        HEARD,
        ARGUMENT,
        CONDITION,
        API,
        PROMPT,
        DELEGATION
    }
}

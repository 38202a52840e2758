package io.antiphon.conversation;

/**
 * The user's answer when asked to confirm an intent or a slot. It is {@code NONE} until the user answers.
 *
 * <pre>{@code
 * if (intent.confirmation() == Confirmation.DENIED) {
 *     return Reply.say("All right, I have not booked it.");
 * }
 * }</pre>
 */
public enum Confirmation {
    NONE,
    CONFIRMED,
    DENIED
}

package io.antiphon.conversation;

/** Whether the user was asked to confirm an intent or a slot, and what they said. */
public enum Confirmation {
    NONE,
    CONFIRMED,
    DENIED
}

package io.antiphon.messages.dialog;

/** How a connection came about. */
public enum TaskOrigin {
    SKILL,
    PARTNER,
    LINK,
    TIMER,
    ROUTINE
}

package io.antiphon.messages.dialog;

/** How a connection came about. */
public enum Way {
    SKILL,
    PARTNER,
    LINK,
    TIMER,
    ROUTINE
}

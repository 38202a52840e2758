package io.antiphon.messages.dialog;

/** What started a task: another skill, the partner's API call, a quick link, a timer or a routine. */
public enum TaskOrigin {
    SKILL,
    PARTNER,
    LINK,
    TIMER,
    ROUTINE
}

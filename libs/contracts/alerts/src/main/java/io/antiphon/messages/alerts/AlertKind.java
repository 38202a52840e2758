package io.antiphon.messages.alerts;

public enum AlertKind {
    TIMER("timers"),
    REMINDER("reminders");

    private final String plural;

    AlertKind(String plural) {
        this.plural = plural;
    }

    /** The permission that a skill needs for them. */
    public String scope() {
        return "alexa::alerts:" + plural + ":skill:readwrite";
    }

    public String path() {
        return "/v1/alerts/" + plural;
    }
}

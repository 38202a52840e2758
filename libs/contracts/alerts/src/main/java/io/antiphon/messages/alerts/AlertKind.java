package io.antiphon.messages.alerts;

/** The two kinds of alert, each with its own API and its own permission. */
public enum AlertKind {
    TIMER("timers"),
    REMINDER("reminders");

    private final String plural;

    AlertKind(String plural) {
        this.plural = plural;
    }

    /** Returns the permission that a skill needs for this kind of alert. */
    public String scope() {
        return "alexa::alerts:" + plural + ":skill:readwrite";
    }

    public String path() {
        return "/v1/alerts/" + plural;
    }
}

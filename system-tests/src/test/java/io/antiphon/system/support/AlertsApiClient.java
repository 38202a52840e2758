package io.antiphon.system.support;

import io.antiphon.testing.http.TestHttpClient;

/** Calls the Timers and Reminders APIs as a skill does, for one user. */
public record AlertsApiClient(TestHttpClient api) {
    public static final String TIMERS = "/v1/alerts/timers";
    public static final String REMINDERS = "/v1/alerts/reminders";
    public static final String PERMISSIONS =
            "'permissions': ['alexa::alerts:timers:skill:readwrite', 'alexa::alerts:reminders:skill:readwrite']";

    /** Grants the user's permissions for timers and reminders, and returns a client for that user. */
    public static AlertsApiClient of(User user) {
        user.set(PERMISSIONS).is(200);
        return new AlertsApiClient(user.asSkill());
    }

    public static String timer(String duration, String label) {
        return "{'duration': '%s', 'timerLabel': '%s', 'triggeringBehavior': {'operation': {'type': 'NOTIFY_ONLY'}}}"
                .formatted(duration, label);
    }

    public static String reminder(String trigger) {
        return "{'trigger': {%s}, 'alertInfo': {'spokenInfo': {'content': [{'locale': 'en-US', 'text': 'Walk <Rex>.'}, {'locale': 'de-DE', 'text': 'Gassi.'}]}}}"
                .formatted(trigger);
    }

    public static String inSeconds(int seconds) {
        return "'type': 'SCHEDULED_RELATIVE', 'offsetInSeconds': " + seconds;
    }

    public String start(String duration, String label) {
        return api.post(TIMERS, timer(duration, label)).is(200).at("/id");
    }

    public String remind(String trigger) {
        return api.post(REMINDERS, reminder(trigger)).is(200).at("/alertToken");
    }
}

package io.antiphon.system.channel;

import java.util.Locale;
import java.util.Map;

/**
 * What a user says, and what a platform with understanding of its own makes of it.
 *
 * @param intent in Alexa's words, or empty for a launch
 */
record Utterance(String words, String intent, Map<String, String> slots) {

    static final Utterance LAUNCH = of("", "");

    static Utterance of(String words, String intent) {
        return new Utterance(words, intent, Map.of());
    }

    boolean isLaunch() {
        return intent.isEmpty();
    }

    /** As the author of a Google agent would call it. */
    String agentsIntent() {
        return intent.replaceAll("^AMAZON\\.|Intent$", "").toLowerCase(Locale.ROOT);
    }
}

package io.antiphon.testing.channel;

import java.util.Locale;
import java.util.Map;

/**
 * What a user says, with the intent and slots that a platform with its own language understanding would find.
 *
 * @param intent the intent's name on Alexa, or an empty string for a launch
 */
public record Utterance(String words, String intent, Map<String, String> slots) {

    public static final Utterance LAUNCH = of("", "");

    public static Utterance of(String words, String intent) {
        return new Utterance(words, intent, Map.of());
    }

    public boolean isLaunch() {
        return intent.isEmpty();
    }

    /** Returns the name that the author of a Google agent would give the intent. */
    public String agentsIntent() {
        return intent.replaceAll("^AMAZON\\.|Intent$", "").toLowerCase(Locale.ROOT);
    }
}

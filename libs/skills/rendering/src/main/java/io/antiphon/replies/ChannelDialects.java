package io.antiphon.replies;

import io.antiphon.speechmarkdown.SsmlDialect;
import java.util.List;
import java.util.Map;

/**
 * The SSML dialects and Jovo names of Amazon's and Google's channels. Any other channel gets standard SSML, and needs no
 * entry here.
 */
public final class ChannelDialects {

    static final String ANY = "";

    private static final List<String> GOOGLE = List.of("google-actions", "dialogflow-es", "dialogflow-cx");
    private static final Map<String, List<String>> JOVO_NAMES =
            Map.of("AlexaSkill", List.of("alexa"), "GoogleAction", GOOGLE, "googleAssistant", GOOGLE);

    private ChannelDialects() {}

    static List<String> named(String name) {
        return JOVO_NAMES.getOrDefault(name, List.of(name));
    }

    /** A partner gets Alexa's SSML, as it does from a remote skill. */
    static SsmlDialect dialect(String channel) {
        return GOOGLE.contains(channel)
                ? SsmlDialect.GOOGLE
                : channel.equals("alexa") || channel.equals("rest") ? SsmlDialect.ALEXA : SsmlDialect.STANDARD;
    }
}

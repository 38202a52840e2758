package io.antiphon.conversation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * What a skill says, as text to display and optional SSML to speak.
 *
 * <pre>{@code
 * Speech.plain("Ready, go").toSsml(); // <speak>Ready, go</speak>
 * Speech.ofSsml("<speak>Ready <break time='1s'/> go</speak>").text(); // Ready go
 * }</pre>
 *
 * @param text what a screen shows
 * @param ssml how to speak it, or null to speak the text as it is
 */
public record Speech(String text, @Nullable String ssml) {

    public Speech {
        requireNonNull(text, "text");
    }

    /** Creates speech from plain text. The text is never interpreted as markup, so it may contain what a user said. */
    public static Speech plain(String text) {
        return new Speech(text, null);
    }

    /**
     * Creates speech from SSML. The text is the SSML without its markup.
     *
     * @throws IllegalArgumentException if the SSML is not well-formed XML inside {@code <speak>}
     */
    public static Speech ofSsml(String ssml) {
        return new Speech(Ssml.words(ssml), ssml);
    }

    /** Returns the SSML. For plain speech, returns the escaped text inside {@code <speak>}. */
    public String toSsml() {
        return ssml != null ? ssml : "<speak>" + Ssml.escape(text) + "</speak>";
    }

    /** Returns this speech followed by a space and the other speech. */
    public Speech followedBy(Speech other) {
        return new Speech(
                (text + " " + other.text).strip(),
                ssml == null && other.ssml == null
                        ? null
                        : "<speak>" + Ssml.inside(toSsml()) + " " + Ssml.inside(other.toSsml()) + "</speak>");
    }

    /** Escapes text so that it is safe in SSML, both between tags and as an attribute's value. */
    public static String escape(String text) {
        return Ssml.escape(text).replace("\"", "&quot;").replace("'", "&apos;");
    }
}

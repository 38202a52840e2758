package io.antiphon.conversation;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Words to show and to speak.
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

    /** Text that is never read as markup, so it is safe for users' words. */
    public static Speech plain(String text) {
        return new Speech(text, null);
    }

    /**
     * Speech with markup, and its words as the text.
     *
     * @throws IllegalArgumentException if it is not well-formed XML inside {@code <speak>}
     */
    public static Speech ofSsml(String ssml) {
        return new Speech(Ssml.words(ssml), ssml);
    }

    /** The markup, or the escaped text if there is none. */
    public String toSsml() {
        return ssml != null ? ssml : "<speak>" + Ssml.escape(text) + "</speak>";
    }

    /** This and then the other, with a space between. */
    public Speech followedBy(Speech other) {
        return new Speech(
                (text + " " + other.text).strip(),
                ssml == null && other.ssml == null
                        ? null
                        : "<speak>" + Ssml.inside(toSsml()) + " " + Ssml.inside(other.toSsml()) + "</speak>");
    }

    /** Makes text safe to put into SSML, between tags or as an attribute's value. */
    public static String escape(String text) {
        return Ssml.escape(text).replace("\"", "&quot;").replace("'", "&apos;");
    }
}

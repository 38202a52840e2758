package io.antiphon.speechmarkdown;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parsed Speech Markdown with optional inline SSML, which can be written as SSML or as plain text.
 *
 * <pre>{@code
 * SpeechMarkdown speech = SpeechMarkdown.parse("Your code is (" + SpeechMarkdown.literal(code) + ")[digits].");
 * speech.text();                                  // Your code is 0123.
 * speech.ssml(SsmlDialect.ALEXA, Map.of(), null); // <speak>Your code is <say-as ...>0123</say-as>.</speak>
 * }</pre>
 */
public final class SpeechMarkdown {

    private final List<SpeechToken> tokens;
    private final boolean plain;

    private SpeechMarkdown(List<SpeechToken> tokens, boolean plain) {
        this.tokens = tokens;
        this.plain = plain;
    }

    /**
     * Parses Speech Markdown. Punctuation that is not valid markup is treated as text.
     *
     * @throws IllegalArgumentException if an inline SSML tag is not properly nested or closed
     */
    public static SpeechMarkdown parse(String source) {
        List<SpeechToken> tokens = new SpeechMarkdownParser(source).parse();
        boolean onlyText = tokens.stream().allMatch(SpeechToken.Text.class::isInstance);
        return new SpeechMarkdown(
                tokens, onlyText && XmlEntities.unescape(source).equals(source));
    }

    /** Returns the text without markup, for display on a screen. */
    public String text() {
        String text = PlainTextWriter.write(tokens);
        return plain ? text : text.strip();
    }

    /** Returns whether the source has no markup and no XML entities. */
    public boolean isPlain() {
        return plain;
    }

    /**
     * Returns the complete {@code <speak>} document, which is always well-formed XML.
     *
     * @param voices the voices that the author defined. {@code [voice:"x"]} looks here before it tries the vendor's
     *     names
     * @param base the voice for the whole document, or null for the device's default voice
     */
    public String ssml(SsmlDialect dialect, Map<String, SpeechVoice> voices, @Nullable SpeechVoice base) {
        return new SsmlWriter(dialect, new VoiceResolver(dialect, voices)).write(tokens, base);
    }

    /** Escapes a user's value, so that it stays plain text wherever it is inserted into Speech Markdown. */
    public static String literal(String text) {
        return LiteralEscaper.protect(text);
    }

    /** Reverses {@link #literal} in a string that will not be parsed, such as a card's title. */
    public static String restore(String text) {
        return LiteralEscaper.restore(text);
    }
}

package io.antiphon.speechmarkdown;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something to say, written in Speech Markdown and inline SSML.
 *
 * <pre>{@code
 * SpeechMarkdown speech = SpeechMarkdown.parse("Your code is (" + SpeechMarkdown.literal(code) + ")[digits].");
 * speech.text();                                  // Your code is 0123.
 * speech.ssml(SsmlDialect.ALEXA, Map.of(), null); // <speak>Your code is <say-as ...>0123</say-as>.</speak>
 * }</pre>
 */
public final class SpeechMarkdown {

    private final List<SpeechToken> pieces;
    private final boolean plain;

    private SpeechMarkdown(List<SpeechToken> pieces, boolean plain) {
        this.pieces = pieces;
        this.plain = plain;
    }

    /**
     * Reads a source. Punctuation that forms no markup is text.
     *
     * @throws IllegalArgumentException if an inline SSML tag does not nest or close
     */
    public static SpeechMarkdown parse(String source) {
        List<SpeechToken> pieces = new SpeechMarkdownParser(source).parse();
        boolean onlyText = pieces.stream().allMatch(SpeechToken.Text.class::isInstance);
        return new SpeechMarkdown(
                pieces, onlyText && XmlEntities.unescape(source).equals(source));
    }

    /** The words without their markup, for screens. */
    public String text() {
        String text = PlainTextWriter.write(pieces);
        return plain ? text : text.strip();
    }

    /** Whether the source has no markup at all, not even an entity. */
    public boolean isPlain() {
        return plain;
    }

    /**
     * The whole {@code <speak>} document, which is always well-formed XML.
     *
     * @param voices the author's voices, which {@code [voice:"x"]} prefers to the vendor's own names
     * @param base the voice that wraps everything
     */
    public String ssml(SsmlDialect dialect, Map<String, SpeechVoice> voices, @Nullable SpeechVoice base) {
        return new SsmlWriter(dialect, new VoiceResolver(dialect, voices)).write(pieces, base);
    }

    /** Protects a user's value, so that it is only ever text wherever it is spliced into a source. */
    public static String literal(String text) {
        return LiteralEscaper.protect(text);
    }

    /** Undoes {@link #literal} in a string that is never parsed, such as a card's title. */
    public static String restore(String text) {
        return LiteralEscaper.restore(text);
    }
}

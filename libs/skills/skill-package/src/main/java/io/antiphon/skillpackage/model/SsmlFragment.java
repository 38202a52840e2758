package io.antiphon.skillpackage.model;

import io.antiphon.conversation.Speech;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** SSML as authors write it in prompts, with or without the enclosing {@code <speak>} element. */
public record SsmlFragment(String markup) {
    private static final Pattern TAG = Pattern.compile("</?[A-Za-z][^<>]*+>");

    /**
     * Converts the markup to speech.
     *
     * @throws IllegalArgumentException if the SSML is malformed
     */
    public Speech toSpeech() {
        return Speech.ofSsml(markup.strip().startsWith("<speak") ? markup.strip() : "<speak>" + markup + "</speak>");
    }

    /** Returns the text without its tags, which can be spoken even if the SSML is malformed. */
    public String withoutTags() {
        return StringEscapeUtils.unescapeXml(TAG.matcher(markup).replaceAll(" "))
                .replaceAll("\\s+", " ")
                .strip();
    }
}

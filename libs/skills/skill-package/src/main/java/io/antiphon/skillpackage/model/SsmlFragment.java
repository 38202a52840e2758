package io.antiphon.skillpackage.model;

import io.antiphon.conversation.Speech;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** SSML as authors write it in prompts, with or without its {@code <speak>}. */
public record SsmlFragment(String markup) {
    private static final Pattern TAG = Pattern.compile("</?[A-Za-z][^<>]*+>");

    /** Throws {@link IllegalArgumentException} if it is malformed. */
    public Speech toSpeech() {
        return Speech.ofSsml(markup.strip().startsWith("<speak") ? markup.strip() : "<speak>" + markup + "</speak>");
    }

    /** What can still be said of one that is malformed. */
    public String withoutTags() {
        return StringEscapeUtils.unescapeXml(TAG.matcher(markup).replaceAll(" "))
                .replaceAll("\\s+", " ")
                .strip();
    }
}

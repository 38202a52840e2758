package io.antiphon.replies;

import io.antiphon.conversation.Speech;
import io.antiphon.speechmarkdown.SpeechMarkdown;
import io.antiphon.speechmarkdown.SpeechVoice;
import io.antiphon.speechmarkdown.SsmlDialect;
import io.antiphon.templates.TemplateValues;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message in Speech Markdown, in two versions: one to speak and one to display. In both, users' values are escaped so
 * that they cannot become markup.
 */
record MessageMarkup(String speech, String text) {

    static final MessageMarkup NONE = new MessageMarkup("", "");

    MessageMarkup {
        TemplateValues.checkSize(speech);
        TemplateValues.checkSize(text);
    }

    static MessageMarkup markup(String source) {
        return new MessageMarkup(source, source);
    }

    static MessageMarkup literal(String value) {
        return markup(SpeechMarkdown.literal(value));
    }

    MessageMarkup append(MessageMarkup other) {
        return new MessageMarkup(speech + other.speech, text + other.text);
    }

    String displayText() {
        return SpeechMarkdown.parse(text).text();
    }

    Speech toSpeech(SsmlDialect dialect, Map<String, SpeechVoice> voices, @Nullable SpeechVoice voice) {
        SpeechMarkdown spoken = SpeechMarkdown.parse(speech);
        String shown = displayText().strip();
        return spoken.isPlain() && voice == null && spoken.text().strip().equals(shown)
                ? Speech.plain(shown)
                : new Speech(shown, spoken.ssml(dialect, voices, voice));
    }
}

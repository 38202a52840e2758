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
record SpeechMarkdownMessage(String speech, String text) {

    static final SpeechMarkdownMessage NONE = new SpeechMarkdownMessage("", "");

    SpeechMarkdownMessage {
        TemplateValues.checkSize(speech);
        TemplateValues.checkSize(text);
    }

    static SpeechMarkdownMessage markup(String source) {
        return new SpeechMarkdownMessage(source, source);
    }

    static SpeechMarkdownMessage literal(String value) {
        return markup(SpeechMarkdown.literal(value));
    }

    SpeechMarkdownMessage append(SpeechMarkdownMessage other) {
        return new SpeechMarkdownMessage(speech + other.speech, text + other.text);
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

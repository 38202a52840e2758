package io.antiphon.replies;

import io.antiphon.conversation.Speech;
import io.antiphon.speechmarkdown.SpeechMarkdown;
import io.antiphon.speechmarkdown.SsmlDialect;
import io.antiphon.speechmarkdown.Voice;
import io.antiphon.templates.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A message in Speech Markdown, twice: to speak and to show. Users' values in both are protected from being markup. */
record Words(String speech, String text) {

    static final Words NONE = new Words("", "");

    Words {
        Values.bounded(speech);
        Values.bounded(text);
    }

    static Words markup(String source) {
        return new Words(source, source);
    }

    static Words literal(String value) {
        return markup(SpeechMarkdown.literal(value));
    }

    Words plus(Words other) {
        return new Words(speech + other.speech, text + other.text);
    }

    String shown() {
        return SpeechMarkdown.parse(text).text();
    }

    Speech toSpeech(SsmlDialect dialect, Map<String, Voice> voices, @Nullable Voice voice) {
        SpeechMarkdown spoken = SpeechMarkdown.parse(speech);
        String shown = shown().strip();
        return spoken.isPlain() && voice == null && spoken.text().strip().equals(shown)
                ? Speech.plain(shown)
                : new Speech(shown, spoken.ssml(dialect, voices, voice));
    }
}

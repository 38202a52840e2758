package io.antiphon.speechmarkdown;

import static io.antiphon.speechmarkdown.SpeechMarkdown.parse;

import java.util.Map;

/** Renders Speech Markdown for tests. */
final class TestSsmlRenderer {

    private TestSsmlRenderer() {}

    /** The SSML without its speak element. */
    static String in(SsmlDialect dialect, String source) {
        return parse(source).ssml(dialect, Map.of(), null).replaceAll("^<speak[^>]*>|</speak>$", "");
    }
}

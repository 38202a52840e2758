package io.antiphon.speechmarkdown;

import static io.antiphon.speechmarkdown.SpeechMarkdown.parse;

import java.util.Map;

/** Short ways for tests to render a source. */
final class SpeechAssertions {

    private SpeechAssertions() {}

    /** The SSML without its speak element. */
    static String in(SsmlDialect dialect, String source) {
        return parse(source).ssml(dialect, Map.of(), null).replaceAll("^<speak[^>]*>|</speak>$", "");
    }
}

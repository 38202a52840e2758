package io.antiphon.speechmarkdown;

import static io.antiphon.speechmarkdown.SpeechMarkdown.parse;
import static io.antiphon.speechmarkdown.SsmlDialect.ALEXA;
import static io.antiphon.speechmarkdown.SsmlDialect.GOOGLE;
import static io.antiphon.speechmarkdown.SsmlDialect.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpeechMarkdownTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " padded ",
                "Tom & <Jerry>",
                "C++ and C++",
                "-5 to +5, pre- and post-war",
                "1 - 2 - 3",
                "a -- b -- c",
                ":-) and :-(",
                "- milk\n- eggs",
                "-one\ntwo-",
                "(a) [b] #[c] #[] ![d]",
                "(open [rate:\"slow\"",
                "/usr/ and/or",
                "&copy; &#;",
                "<p class>"
            })
    void strayPunctuationIsPlainText(String source) {
        assertThat(parse(source).isPlain()).isTrue();
        assertThat(parse(source).text()).isEqualTo(source);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[1s]", "+a+", "(a)[]", "<speak>a</speak>", "&amp;"})
    void anyMarkupIsNotPlain(String source) {
        assertThat(parse(source).isPlain()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"<p>a, <p> is never closed", "a</s>, </s> closes nothing", "<p><s>a</p></s>, <s> is still open at </p>"
    })
    void brokenTagIsNamed(String source, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(source)).withMessageContaining(message);
    }

    @Test
    void entitiesAreReadOnce() {
        assertThat(parse("&lt;p&gt; &amp;lt; &#233;&#x1F600;&#0;&#9999999;.").text())
                .isEqualTo("<p> &lt; é😀  .");
    }

    @Test
    void charactersThatXmlForbidsBecomeSpaces() {
        assertThat(TestSsmlRenderer.in(ALEXA, "a\0b\uD800c\uFFFFd😀")).isEqualTo("a b c d😀");
    }

    @Test
    void spansNestAndMayHoldParentheses() {
        assertThat(TestSsmlRenderer.in(ALEXA, "(a (b) +c+)[rate:'slow']"))
                .isEqualTo("<prosody rate=\"slow\">a (b) <emphasis level=\"moderate\">c</emphasis></prosody>");
    }

    @Test
    void markdownNeverCrossesATag() {
        assertThat(TestSsmlRenderer.in(ALEXA, "(a <s>b)[dj] +c</s> d+")).isEqualTo("(a <s>b)[dj] +c</s> d+");
    }

    @Test
    void sectionEndsWithItsTag() {
        assertThat(TestSsmlRenderer.in(GOOGLE, "<p>#[lang:'it-IT']a</p>b"))
                .isEqualTo("<p><lang xml:lang=\"it-IT\">a</lang></p>b");
    }

    @Test
    void pauseSeparatesWordsOnScreen() {
        assertThat(parse("One<break time='1s'/>two[1s].").text()).isEqualTo("One two.");
    }

    @Test
    void otherDialectsKeepTheContentOfAmazonsTags() {
        assertThat(TestSsmlRenderer.in(GOOGLE, "<amazon:effect name='whispered'><s>a</s></amazon:effect>"))
                .isEqualTo("<s>a</s>");
    }

    @Test
    void inlineSayAsIsPutInTheDialectsTerms() {
        assertThat(TestSsmlRenderer.in(GOOGLE, "<say-as interpret-as='digits'>01</say-as>"))
                .contains("\"characters\"");
        assertThat(TestSsmlRenderer.in(ALEXA, "(2030-05-01)[date:'yyyymmdd']")).contains("format=\"ymd\"");
    }

    @Test
    void standardSayAsHoldsOnlyText() {
        assertThat(TestSsmlRenderer.in(STANDARD, "(1[1s]2)[digits;rate:'slow']"))
                .isEqualTo("<prosody rate=\"slow\"><say-as interpret-as=\"characters\">12</say-as></prosody>");
    }

    @Test
    void authorsVoiceComesBeforeTheVendorsAndYieldsToTheSpan() {
        Map<String, SpeechVoice> voices = Map.of("Amy", new SpeechVoice("Joey", null, "slow", "low", null));

        assertThat(parse("(a)[rate:'fast';voice:'Amy']").ssml(ALEXA, voices, null))
                .isEqualTo(
                        "<speak><voice name=\"Joey\"><prosody rate=\"fast\" pitch=\"low\">a</prosody></voice></speak>");
    }

    @Test
    void baseVoiceWrapsEverything() {
        SpeechVoice base = new SpeechVoice("de-DE-KatjaNeural", "de-DE", null, null, null);

        assertThat(parse("<speak>a</speak>").ssml(STANDARD, Map.of(), base)).isEqualTo("""
                <speak version="1.0" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="de-DE">\
                <voice name="de-DE-KatjaNeural"><lang xml:lang="de-DE">a</lang></voice></speak>""");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"(|)[dj]", "<s>|</s>", "(+a |a+)"})
    void deepNestingNeedsNoStack(String open, String close) {
        SpeechMarkdown speech = parse(open.repeat(50_000) + "core" + close.repeat(50_000));

        assertThat(speech.text()).contains("core");
        assertThat(speech.ssml(ALEXA, Map.of(), null)).contains("core");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"x|(", "x|!(", "x|(a){", "x|(a)[b:'", "x|<p a='", "(a)[|rate;", "<p|` a='b'`", "x|` +a`", "[|1"})
    void longUnfinishedMarkupIsText(String start, String repeated) {
        String source = start + repeated.repeat(100_000);

        assertThat(parse(source).text()).isEqualTo(source);
    }
}

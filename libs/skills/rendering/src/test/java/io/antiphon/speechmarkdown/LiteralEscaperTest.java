package io.antiphon.speechmarkdown;

import static io.antiphon.speechmarkdown.SpeechMarkdown.literal;
import static io.antiphon.speechmarkdown.SpeechMarkdown.parse;
import static io.antiphon.speechmarkdown.SpeechMarkdown.restore;
import static io.antiphon.speechmarkdown.SsmlDialect.ALEXA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class LiteralEscaperTest {

    private static final List<String> FRAGMENTS = List.of(
            "(",
            ")",
            "[",
            "]",
            "#[",
            "![",
            "!(",
            "\"",
            "'",
            ":",
            ";",
            "+",
            "++",
            "-",
            "~",
            "/",
            "{",
            "}",
            "<",
            ">",
            "&",
            "&amp;",
            "&#",
            "amp",
            "3s",
            "dj",
            "break",
            "a",
            "é",
            "ʃ",
            "😀",
            " ",
            "\n",
            "[1s]",
            ")[digits;whisper]",
            ")[sub:\"",
            "\"]",
            "#[voice:'amy']",
            "<break time='1s' time='2s'/>",
            "<mark name=\"",
            "\"/>",
            "]]>",
            "\uFDD0",
            "\uFDD1",
            "\uE03C",
            "\uE080");

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({
        "[, 3s, ]",
        "<, break, />",
        "&, amp, ;",
        "(a)[, dj, ]",
        "(a), '', [dj]",
        "/, ʃ, /",
        "a, ' +b+ ', c",
        "'', <p>, ''"
    })
    void valueFormsNoMarkupWithTheTextAroundIt(String before, String value, String after) {
        SpeechMarkdown speech = parse(before + literal(value) + after);

        assertThat(speech.isPlain()).isTrue();
        assertThat(speech.text()).isEqualTo(before + value + after);
    }

    @Test
    void valueInAUrlIsEscapedOnce() {
        assertThat(TestSsmlRenderer.in(ALEXA, "![\"" + literal("https://example.com/?a=1&b=2") + "\"]"))
                .isEqualTo("<audio src=\"https://example.com/?a=1&amp;b=2\"/>");
    }

    @Test
    void valueCanSetAModifier() {
        assertThat(TestSsmlRenderer.in(ALEXA, "[break:'" + literal("1.5s") + "']"))
                .isEqualTo("<break time=\"1.5s\"/>");
    }

    @Test
    void anyValueSurvivesInEveryPosition() throws Exception {
        DocumentBuilder xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (int i = 0; i < 1000; i++) {
            String value = "x" + noise().replace('\n', ' ') + "x";
            String source = "@(@)[sub:\"@\"] ++@++!['@']<voice name=\"@\">.</voice>".replace("@", literal(value));
            Element speak = read(xml, parse(source), ALEXA);

            assertThat(restore(literal(value))).isEqualTo(value);
            assertThat(speak.getTextContent()).isEqualTo(value + value + " " + value + ".");
            assertThat(List.of(
                            attribute(speak, "sub", "alias"),
                            attribute(speak, "audio", "src"),
                            attribute(speak, "voice", "name")))
                    .containsOnly(value);
        }
    }

    @Test
    void anySourceIsWellFormedAndKeepsItsShapeWhateverTheValue() throws Exception {
        DocumentBuilder xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (int i = 0; i < 3000; i++) {
            String before = noise() + "\0";
            String after = noise();
            String value = "x" + noise() + "x";
            SpeechMarkdown harmless;
            try {
                harmless = parse(before + literal("VALUE") + after);
            } catch (IllegalArgumentException unclosedTag) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> parse(before + literal(value) + after))
                        .withMessage(unclosedTag.getMessage())
                        .withMessageContaining("<mark>");
                continue;
            }
            SpeechMarkdown speech = parse(before + literal(value) + after);

            assertThat(speech.text()).isEqualTo(harmless.text().replace("VALUE", value));
            for (SsmlDialect dialect : SsmlDialect.values()) {
                Element speak = read(xml, speech, dialect);
                Element expected = read(xml, harmless, dialect);
                assertThat(speak.getTextContent())
                        .isEqualTo(expected.getTextContent().replace("VALUE", value));
                assertThat(speak.getElementsByTagName("*").getLength())
                        .isEqualTo(expected.getElementsByTagName("*").getLength());
            }
        }
    }

    private String noise() {
        return String.join(
                "",
                random.ints(random.nextInt(14), 0, FRAGMENTS.size())
                        .mapToObj(FRAGMENTS::get)
                        .toList());
    }

    private static Element read(DocumentBuilder xml, SpeechMarkdown speech, SsmlDialect dialect) throws Exception {
        return xml.parse(new InputSource(new StringReader(speech.ssml(dialect, Map.of(), null))))
                .getDocumentElement();
    }

    private static String attribute(Element speak, String tag, String name) {
        return ((Element) speak.getElementsByTagName(tag).item(0)).getAttribute(name);
    }
}

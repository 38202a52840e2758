package io.antiphon.replies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.templates.TemplateException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.JsonNodeFactory;

class ViewTemplateFillingTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US | {{v}}                     | ["tea", "jam", "rye"]    | tea, jam, and rye
            de-DE | {{v, list(or)}}           | ["Tee", "Saft"]          | Tee oder Saft
            de-DE | {{v, number}}             | 1234.5                   | 1.234,5
            en-US | {{v, number(2)}}          | "3"                      | 3.00
            en-US | {{v, currency(EUR)}}      | 1234.5                   | €1,234.50
            en-GB | {{v, currency(currency: GBP)}} | 2                   | £2.00
            en-US | {{v, percent}}            | 0.25                     | 25%
            en-US | {{v, ordinal}}            | 22                       | 22nd
            en-GB | {{v, date}}               | "2030-03-05"             | 5 March
            en-US | {{v, datetime}}           | "2030-03-05T23:30:00Z"   | March 6, 12:30 AM
            en-US | {{v, duration}}           | "PT90M"                  | 90 minutes
            en-US | {{v, date}}               | "some day"               | some day
            en-US | {{v, each(line)}}         | [{"n": "a"}, {"n": "b"}] | 1 a and 2 b
            en-US | $t(n, {"count": {{v}}})   | 2                        | 2 cups
            en-US | {{w ?? "none"}}           | 1                        | none
            """)
    void valueIsWordedForItsLocale(String locale, String template, String value, String expected) {
        TestReplyRenderer testReplyRenderer = new TestReplyRenderer()
                .with(
                        "default.yaml",
                        "v: '%s'\nline: '{{position}} {{item.n}}'\nn_other: '{{count}} cups'".formatted(template));
        testReplyRenderer.locale = Locale.forLanguageTag(locale);

        assertThat(testReplyRenderer.text("v", "v: " + value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tom & <Jerry>",
                "<break time=\"9s\"/>",
                "(x)[whisper] ++y++ [500ms]",
                "{{secret}} $t(other)",
                "&amp;"
            })
    void usersWordsStayText(String words) {
        Reply reply = TestReplyRenderer.of("hi: {message: 'Hi ({{name}})[emphasis].', card: {title: 'For {{name}}'}}")
                .reply("hi", "name: '" + words + "'");

        assertThat(reply.speech().text())
                .isEqualTo("Hi " + words + ".")
                .isEqualTo(Speech.ofSsml(reply.speech().ssml()).text());
        assertThat(reply.attachments()).containsExactly(Attachment.Card.of("For " + words, ""));
    }

    @Test
    void authorsAmpersandNeedsNoEscaping() {
        assertThat(TestReplyRenderer.of("a: Tom & <Jerry>").reply("a", "").speech())
                .isEqualTo(Speech.plain("Tom & <Jerry>"));
    }

    @Test
    void soundIsPlayedOrElseItsTextIsSpoken() {
        Speech speech = TestReplyRenderer.of("""
                $sounds:
                  ding: {url: "https://example.com/d.mp3?a=1&b=2", text: Ding!}
                  dong: {text: Dong!}
                a: "{{ding}} {{dong}}"
                """).reply("a", "").speech();

        assertThat(speech)
                .isEqualTo(new Speech(
                        "Ding! Dong!", "<speak><audio src=\"https://example.com/d.mp3?a=1&amp;b=2\"/> Dong!</speak>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"alexa", "google-actions", "bot-framework"})
    void digitsAreSpokenOneByOne(String channel) {
        TestReplyRenderer testReplyRenderer = TestReplyRenderer.of("a: 'Ends in {{n, digits}}'");
        testReplyRenderer.channel = channel;

        Speech speech = testReplyRenderer.reply("a", "n: '0042'").speech();

        assertThat(speech.text()).isEqualTo("Ends in 0042");
        assertThat(speech.ssml()).contains("<say-as interpret-as=\"characters\">0042</say-as>");
    }

    @Test
    void namedVoiceSpeaksUntilAnotherIsChosen() {
        TestReplyRenderer testReplyRenderer = TestReplyRenderer.of("""
                $voices:
                  giant: {pitch: low, channels: {alexa: {name: Brian}}}
                a: {message: Fee., voice: giant}
                b: Fum.
                c: {message: Run., voice: default}
                """);
        testReplyRenderer.channel = "alexa";

        assertThat(testReplyRenderer.reply("a b c", "").speech().ssml())
                .isEqualTo("<speak><voice name=\"Brian\">Fee.</voice> <voice name=\"Brian\">Fum.</voice> Run.</speak>");
    }

    @Test
    void richPartsBecomeAttachments() {
        TestReplyRenderer testReplyRenderer = TestReplyRenderer.of("""
                a:
                  carousel: {title: Teas, items: [{for: tea in teas, key: "{{tea.id}}", title: "{{position}}. {{tea.name}}"}]}
                  table: {headers: [Tea], rows: [{for: tea in teas, each: ["{{tea.name}}"]}]}
                  link: {title: Shop, url: "https://example.com/?a=1&b=2"}
                  audio: {url: "https://example.com/a.mp3?a=1&b=2", token: t}
                  apl: {document: {type: APL}, datasources: {teas: "{{teas}}"}}
                  native: {rest: {x: 1}, alexa: {y: 2}}
                """);
        String teas = "teas: [{id: 7, name: 'Sencha'}]";

        assertThat(testReplyRenderer.reply("a", teas).attachments())
                .containsExactly(
                        new Choices(Choices.Style.CAROUSEL, "Teas", List.of(Choices.Item.of("7", "1. Sencha"))),
                        new Attachment.Table("", List.of("Tea"), List.of(List.of("Sencha"))),
                        new Attachment.Link("Shop", "https://example.com/?a=1&b=2"),
                        new Attachment.Audio("https://example.com/a.mp3?a=1&b=2", "t", 0, "", "", null),
                        new Attachment.Native(
                                "rest", JsonNodeFactory.instance.objectNode().put("x", 1)));
        testReplyRenderer.device = new Device(null, Set.of(Device.Ability.APL));
        assertThat(testReplyRenderer
                        .reply("a", teas)
                        .all(Attachment.Directive.class)
                        .getFirst()
                        .json()
                        .at("/datasources/teas/0/id")
                        .asInt())
                .isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b: x                        | no view 'a'
            a: Hi {{name}}              | uses the variable 'name'
            a: again $t(a)              | nested more than 10 deep
            a: <prosody rate="slow">x   | prosody
            a: {message: x, voice: elf} | not in $voices
            """)
    void errorNamesItsView(String file, String cause) {
        assertThatThrownBy(() -> TestReplyRenderer.of(file).text("a"))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining("'a'")
                .hasMessageContaining(cause);
    }

    @Test
    void fallbackStandsInForAMissingVariableInACardToo() {
        TestReplyRenderer testReplyRenderer = TestReplyRenderer.of(
                "a: {message: Hi, card: {title: '{{who ?? \"friend\"}}'}}\nb: {message: Hi, card: {title: '{{who}}'}}");

        assertThat(testReplyRenderer.reply("a", "").attachments()).containsExactly(Attachment.Card.of("friend", ""));
        assertThatThrownBy(() -> testReplyRenderer.reply("b", "")).hasMessageContaining("'who'");
    }
}

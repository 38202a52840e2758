package io.antiphon.apla;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.antiphon.conversation.Speech;
import io.antiphon.skillpackage.findings.Finding;
import io.antiphon.skillpackage.findings.FindingCollector;
import io.antiphon.skillpackage.source.SourceFile;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class AplaDocumentTest {

    private static final JsonNode PAYLOAD = JsonMapper.shared().readTree("""
            {"city": "Oslo", "high": 21, "price": 9.5, "none": null, "stops": ["Bergen", "Bodø", "Alta"], "said": "<b>R&B</b> ${1}"}""");

    private final FindingCollector findings = new FindingCollector();

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            In ${payload.city} it is ${payload.high}.                  ~ In Oslo it is 21.
            ${payload.price * 2} ${1 + 2 * 3} ${7 / 2} ${7 % 4 - -1}   ~ 19 7 3.5 4
            ${0.1 + 0.2} ${1 / 0}!                                     ~ 0.3 !
            ${'No. ' + payload.high}                                   ~ No. 21
            ${payload.stops[0]} ${payload.stops[-1]} ${payload['city']} ~ Bergen Alta Oslo
            ${payload.stops.length} ${payload.stops}                   ~ 3 Bergen, Bodø, Alta
            [${payload.none.deeper}${payload.stops[9]}${nobody}]       ~ []
            ${payload.high > 20 && payload.city == 'Oslo'}             ~ true
            ${payload.high == '21'} ${payload.none == null} ${null < 1} ~ false true false
            ${payload.none ?? 'none'} ${'' || 'empty'} ${!payload.stops} ~ none empty false
            ${payload.high < 0 ? 'cold' : payload.high < 25 ? 'mild' : 'hot'} ~ mild
            ${true ? 'at ${payload.city}' : '}'}                       ~ at Oslo
            ${Math.round(payload.price)} ${Math.max(1, 4, 2)} ${Math.floor(Math.PI)} ~ 10 4 3
            ${String.toUpperCase(String.slice(payload.city, 1, -1))}   ~ SL
            ${Array.indexOf(payload.stops, 'Alta')} ${Array.range(3)}  ~ 2 0, 1, 2
            ${{'a': [5, 6]}.a[1]} ${environment.alexaLocale}           ~ 6 en-GB
            ${payload.said}                                            ~ <b>R&B</b> ${1}
            """)
    void evaluatesExpressions(String content, String text) {
        ObjectNode item =
                JsonMapper.shared().createObjectNode().put("type", "Speech").put("content", content);

        assertThat(render(item.toString()).text()).isEqualTo(text);
        assertThat(findings.sorted()).isEmpty();
    }

    @Test
    void dataStaysTextInSsmlAndTheDocumentsOwnMarkupDoesNot() {
        Speech speech = render("""
                {"type": "Speech", "contentType": "SSML",
                 "content": "<speak>${payload.said}${payload.high > 0 ? '<break/>' + payload.said : ''}</speak>"}""");

        assertThat(speech.ssml())
                .isEqualTo("<speak>&lt;b&gt;R&amp;B&lt;/b&gt; ${1}<break/>&lt;b&gt;R&amp;B&lt;/b&gt; ${1}</speak>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sequencer", "Sequential"})
    void sequencePlaysWhatApplies(String type) {
        Speech speech = render("""
                {"type": "%s", "description": "${broken", "items": [
                  {"type": "Speech", "contentType": "text", "content": "A & B."},
                  {"type": "Speech", "when": "${payload.none}", "content": "Never."},
                  {"type": "Silence", "duration": 300},
                  {"type": "Audio", "source": "https://example.com/a.mp3?x=1&y=${payload.high}"},
                  {"type": "Audio", "source": "javascript:alert(1)"},
                  {"type": "Speech", "content": " C."}]}""".formatted(type));

        assertThat(speech.text()).isEqualTo("A & B. C.");
        assertThat(speech.ssml())
                .isEqualTo(
                        "<speak>A &amp; B. <break time=\"300ms\"/> <audio src=\"https://example.com/a.mp3?x=1&amp;y=21\"/> C.</speak>");
        assertThat(findings.sorted()).isEmpty();
    }

    @Test
    void sequenceWithDataSaysOneItemForEach() {
        assertThat(render("""
                {"type": "Sequencer", "data": "${payload.stops}", "bind": [{"name": "last", "value": "and"}], "items": [
                  {"type": "Speech", "when": "${index == length - 1}", "content": "${last} ${data}."},
                  {"type": "Speech", "content": "${data},"}]}""").text()).isEqualTo("Bergen, Bodø, and Alta.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Selector"                                       | a2
            "Selector", "strategy": "randomItem"             | a2 b2
            "Selector", "strategy": "randomData"             | a2 a3
            "Selector", "strategy": "randomItemRandomData"   | a2 a3 b2 b3
            "RandomSelector"                                 | a2 a3 b2 b3
            """)
    void selectorChoosesAmongWhatApplies(String type, String outcomes) {
        AplaDocument document = read("""
                {"mainTemplate": {"item": {"type": %s, "data": [1, 2, 3], "items": [
                  {"type": "Speech", "when": false, "content": "never"},
                  {"type": "Speech", "when": "${data > 1}", "content": "a${data}"},
                  {"type": "Speech", "when": "${data > 1}", "content": "b${data}"}]}}}""".formatted(type));
        var dice = new Random(7);

        assertThat(Stream.generate(
                                () -> document.render(PAYLOAD, Locale.UK, dice).text())
                        .limit(60))
                .containsOnly(outcomes.split(" "));
    }

    @Test
    void resourcesAndCompositionsCanBeUsed() {
        AplaDocument document = read("""
                {"type": "APL-A",
                 "resources": [{"strings": {"hi": "Hi"}}, {"when": "${environment.alexaLocale == 'de-DE'}", "strings": {"hi": "Hallo"}}],
                 "compositions": {"Greet": {"parameters": ["who", {"name": "end", "default": "!"}],
                                            "item": {"type": "Speech", "content": "${@hi} ${who}${end}"}}},
                 "mainTemplate": {"parameters": ["city"], "item": {"type": "Greet", "who": "${city}"}}}""");

        assertThat(document.render(PAYLOAD, Locale.UK, new Random(1)).text()).isEqualTo("Hi Oslo!");
        assertThat(document.render(PAYLOAD, Locale.GERMANY, new Random(1)).text())
                .isEqualTo("Hallo Oslo!");
    }

    @Test
    void everyErrorIsReportedOnItsLine() {
        render("""
                {"type": "Selector", "strategy": "randomitem", "items": [
                  {"type": "Speach", "content": "a"},
                  {"type": "Speech", "content": "${payload.}"},
                  {"type": "Speech", "content": "${Math.cube(2)}"},
                  {"type": "Speech", "content": "${%s1}"},
                  {"type": "Speech", "contentType": "SSML", "content": "A & B"},
                  {"type": "Audio"}]}""".formatted("!".repeat(5000)));

        assertThat(findings.sorted())
                .map(Finding::toString)
                .zipSatisfy(
                        List.of(
                                ":1: error: .*Did you mean \"randomItem\"",
                                ":2: error: .*Did you mean \"Speech\"",
                                ":3: error: .*cannot be read",
                                ":4: error: .*no function",
                                ":5: error: .*300 parts",
                                ":6: warning: .*without its markup",
                                ":7: error: .*no \"source\""),
                        (finding, pattern) -> assertThat(finding).containsPattern(pattern));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type": "Again"}                                                                                   | nested more than 100
            {"type": "Sequencer", "data": "${Array.range(1000000000)}", "items": []}                            | 200000 steps
            {"type": "Sequencer", "data": "${Array.range(9000)}", "item": {"type": "Speech", "content": "word"}} | 24000 characters
            """)
    void endlessDocumentIsRejected(String item, String limit) {
        AplaDocument document = read("""
                {"compositions": {"Again": {"item": {"type": "Again"}}}, "mainTemplate": {"item": %s}}""".formatted(item));

        assertThatThrownBy(() -> document.render(PAYLOAD, Locale.UK, new Random(1)))
                .isInstanceOf(AplaRenderException.class)
                .hasMessageContaining(limit);
    }

    private Speech render(String item) {
        return read("{\"type\": \"APLA\", \"mainTemplate\": {\"parameters\": [\"payload\"], \"item\": %s}}"
                        .formatted(item))
                .render(PAYLOAD, Locale.UK, new Random(1));
    }

    private AplaDocument read(String json) {
        return AplaDocument.read(
                SourceFile.parse("document.json", json, findings).orElseThrow());
    }
}

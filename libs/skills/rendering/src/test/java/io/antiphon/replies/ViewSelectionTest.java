package io.antiphon.replies;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ViewSelectionTest {

    @Test
    void viewIsLookedUpByLocaleThenLanguageThenDefaultThenBuiltIn() {
        TestReplyRenderer testReplyRenderer = new TestReplyRenderer()
                .with("default.yaml", "{a: default, b: default, c: default}")
                .with("en.yaml", "{a: en, b: en, goodbye: Cheerio}")
                .with("en-GB.json", "{\"translation\": {\"a\": \"en-GB\"}}");

        testReplyRenderer.locale = Locale.UK;
        assertThat(testReplyRenderer.text("a b c goodbye")).isEqualTo("en-GB en default Cheerio");
        testReplyRenderer.locale = Locale.GERMANY;
        assertThat(testReplyRenderer.text("a goodbye")).isEqualTo("default Auf Wiedersehen!");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en | {n: one, n_plural: many}                          | count: 1     | one
            en | {n: one, n_plural: many}                          | count: "1"   | one
            en | {n: one, n_plural: many}                          | count: "2"   | many
            en | {n_one: one, n_other: many, n_zero: none}         | count: 0     | none
            en | {n_one: one, n_other: many}                       | count: 1.5   | many
            en | {n_one: [one], n_other: [many, many]}             | count: "3"   | many
            en | {n: {message_one: one, message_other: many}}      | count: 1     | one
            en | {n_ordinal_two: nd, n_ordinal_other: th}          | count: 22    | nd
            en | {n: friend, n_cat_one: cat, n_cat_other: cats}    | count: 2, context: "cat" | cats
            fr | {n_one: un, n_other: des}                         | count: 0     | un
            ru | {n_one: a, n_few: b, n_many: c}                   | count: 23    | b
            ru | {n_0: a, n_1: b, n_2: c}                          | count: 11    | c
            ja | {n_0: a}                                          | count: 1     | a
            """)
    void pluralFormIsChosenInEitherFormat(String language, String file, String variables, String expected) {
        TestReplyRenderer testReplyRenderer = new TestReplyRenderer().with(language + ".yaml", file);
        testReplyRenderer.locale = Locale.of(language);

        assertThat(testReplyRenderer.text("n", variables)).isEqualTo(expected);
    }

    @Test
    void sameVariantIsNeverChosenTwiceInARow() {
        TestReplyRenderer testReplyRenderer = TestReplyRenderer.of("hi: [a, b, c]");

        String said =
                Stream.generate(() -> testReplyRenderer.text("hi")).limit(200).collect(Collectors.joining());

        assertThat(said).contains("a", "b", "c").doesNotContain("aa", "bb", "cc");
    }

    @Test
    void variantWhoseConditionHoldsGoesFirst() {
        TestReplyRenderer testReplyRenderer =
                TestReplyRenderer.of("hi: [Hello, {when: hour < 12, message: Good morning}]");

        assertThat(List.of(
                        testReplyRenderer.text("hi", "hour: 9"),
                        testReplyRenderer.text("hi", "hour: 9"),
                        testReplyRenderer.text("hi", "hour: 15")))
                .containsExactly("Good morning", "Good morning", "Hello");
    }

    @Test
    void levelsRiseAndStayAtTheLast() {
        TestReplyRenderer testReplyRenderer =
                TestReplyRenderer.of("{again: {levels: [a, b]}, visit: {by: visits, levels: [new, known, regular]}}");

        assertThat(testReplyRenderer.text("again again again")).isEqualTo("a b b");
        assertThat(testReplyRenderer.text("visit", "visits: 2")).isEqualTo("known");
    }

    @Test
    void channelHasItsOwnWordsOrParts() {
        TestReplyRenderer testReplyRenderer = TestReplyRenderer.of("""
                translation:
                  a: any
                  b: {message: any, reprompt: Well?, channels: {alexa: {message: echo}}}
                googleAssistant:
                  translation: {a: google}
                """);

        testReplyRenderer.channel = "alexa";
        assertThat(testReplyRenderer.text("a b b.reprompt")).isEqualTo("any echo Well?");
        testReplyRenderer.channel = "dialogflow-es";
        assertThat(testReplyRenderer.text("a b")).isEqualTo("google any");
    }

    @Test
    void viewsAddUpInOrderAndTheLastRepromptCounts() {
        Reply reply = TestReplyRenderer.of("""
                a: {message: One., reprompt: First?, quickReplies: [x]}
                group:
                  list: {message: {speech: Two!, text: "2."}, reprompt: Second?}
                """).reply("a group.list", "");

        assertThat(reply)
                .isEqualTo(new Reply(
                        new Speech("One. 2.", "<speak>One. Two!</speak>"),
                        Speech.plain("Second?"),
                        Reply.Next.LISTEN,
                        List.of(Attachment.QuickReplies.of("x"))));
    }

    @Test
    void everyI18nFileOfTheCorpusLoads() throws IOException {
        List<Path> files = Corpus.jsonFiles("skills").stream()
                .filter(file -> file.getParent().endsWith("i18n"))
                .toList();

        assertThat(files).isNotEmpty();
        for (Path file : files) {
            TestReplyRenderer testReplyRenderer =
                    new TestReplyRenderer().with(file.getFileName().toString(), Files.readString(file));
            JsonNode translation = JsonMapper.shared().readTree(file).get("translation");
            String first = translation.propertyNames().iterator().next();
            String view = translation.get(first).isObject()
                    ? first + "."
                            + translation.get(first).propertyNames().iterator().next()
                    : first;

            assertThat(testReplyRenderer.findings.sorted()).as("%s", file).isEmpty();
            assertThat(testReplyRenderer.text(view))
                    .isEqualTo(translation.at("/" + view.replace('.', '/')).asString());
        }
    }
}

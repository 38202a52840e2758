package io.antiphon.understanding;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.interactionmodel.FallbackSensitivity;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageUnderstanderTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            order a coffee                               | Order
            ORDER a coffee!!                             | Order
            um, could you order a coffee please          | Order
            ordre a cofee                                | Order
            I would like a BIG cafe au lait.             | Order drink=latte size=large
            i want a capuccino                           | Order drink=cappuccino
            get me 2 lattes                              | Order count=2 drink=latte
            get me twenty one flat whites                | Order count=21 drink=flat white
            can i have a latte with sugar                | Order drink=latte extras=sugar
            can i have a latte with sugar, oat milk & cinnamon | Order drink=latte extras=sugar+oat milk+cinnamon
            can i have a latte with salt and caramel and sugar | Order drink=latte extras=salt and caramel+sugar
            are you open next Friday?                    | Hours day=2026-06-12
            make a note that we're out of milk, again    | Note text=we're out of milk, again
            make a note that i want a latte              | Note text=i want a latte
            how do i order                               | Help
            um, yes please                               | Yes
            no thanks                                    | No
            never mind                                   | Cancel
            exit                                         | SessionEnded
            """)
    void sampleMatchesExactlyHoweverItIsTyped(String text, String expected) {
        UnderstandingResult understanding = Models.cafe().understand(text, Models.NOW);

        assertThat(Models.describe(understanding)).isEqualTo(expected);
        assertThat(understanding.confidence()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a large latte would be lovely                | Order drink=latte size=large
            i'd love three small espressos               | Order count=3 drink=espresso size=small
            one cappuccino with cinnamon and sugar       | Order count=1 drink=cappuccino extras=cinnamon+sugar
            i want a mocha                               | Order drink=mocha
            i want a pumpkin spice frappe                | Order drink=pumpkin spice frappe
            i would like a small cortado                 | Order drink=cortado size=small
            can i have a latte with sugar and nutmeg     | Order drink=latte extras=sugar+nutmeg
            until when are you open tomorrow             | Hours day=2026-06-11
            what's the weather in Rio de Janeiro         | Weather city=Rio de Janeiro
            is it going to be sunny in Oslo tomorrow     | Weather city=Oslo day=2026-06-11
            book a train from New York to Boston         | Trip from=New York to=Boston
            get me a train to Lyon from Paris            | Trip from=Paris to=Lyon
            ticket to Leeds at 5:30 pm on june 20th      | Trip day=2026-06-20 time=17:30 to=Leeds
            my name is Will                              | Name name=Will
            i'd like to pay                              | Bill
            i really need some help here                 | Help
            """)
    void paraphraseGivesItsIntentAndSlots(String text, String expected) {
        UnderstandingResult understanding = Models.cafe().understand(text, Models.NOW);

        assertThat(Models.describe(understanding)).isEqualTo(expected);
        assertThat(understanding.confidence()).isBetween(0.4, 0.9999);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "  ",
                "?!",
                "👍🎉",
                "um",
                "asdf qwer zxcv",
                "purple monkey dishwasher",
                "who won the world cup",
                "explain quantum physics",
                "not sure",
                "the",
                "\0\ud800"
            })
    void textThatBelongsToNoIntentFallsBack(String text) {
        assertThat(Models.describe(Models.cafe().understand(text, Models.NOW))).isEqualTo("Fallback");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            open corner cafe                             | Launch
            Alexa, start the Corner Café skill please    | Launch
            corner cafe                                  | Launch
            ask corner cafe to order a coffee            | Order
            ask corner cafe when do you open             | Hours
            open corner cafe and get me two lattes       | Order count=2 drink=latte
            ask corner cafe for help                     | Help
            i want a latte from corner cafe              | Order drink=latte
            ask corner cafe to explain quantum physics   | Fallback
            """)
    void invocationNameOpensTheSkillOrCarriesARequest(String text, String expected) {
        assertThat(Models.describe(Models.cafe().understand(text, Models.NOW))).isEqualTo(expected);
    }

    @Test
    void withoutFallbackEveryTextGetsOneOfTheModelsIntents() {
        LanguageUnderstander understander = Models.trained("en-US", "intent Fact\n  tell me a fact");

        assertThat(List.of("asdf", "", "stop", "exit", "x".repeat(10_000)))
                .allMatch(text -> understander.bestIntent(text, Models.NOW).is("Fact"));
    }

    @Test
    void modelOfOneIntentStillFallsBack() {
        for (String locale : List.of("en-US", "nl-NL")) {
            LanguageUnderstander understander =
                    Models.trained(locale, "intent Fact\n  tell me a fact\n  give me some trivia");

            assertThat(understander.understand("another fact", Models.NOW).is("Fact"))
                    .isTrue();
            assertThat(understander.understand("book flights", Models.NOW).isFallback())
                    .isTrue();
        }
    }

    @Test
    void valueInASentenceFindsTheSampleThatIsOnlyItsSlot() {
        LanguageUnderstander understander = Models.trained("en-US", """
                intent Open code:AMAZON.FOUR_DIGIT_NUMBER
                  {code}
                intent Lost
                  i lost my password
                  what is my password
                intent AMAZON.YesIntent""");

        assertThat(Stream.of("my password is 4821", "it's one one one one", "my password is not 4821"))
                .map(text -> Models.describe(understander.understand(text, Models.NOW)))
                .containsExactly("Open code=4821", "Open code=1111", "Fallback");
    }

    @Test
    void slotOnlySampleCatchesALongTextOnlyIfItsTypeIsMeantTo() {
        String text = "what's the weather in Paris";

        assertThat(Stream.of("Door", "CatchAll"))
                .map(type -> Models.describe(Models.trained(
                                "en-US", "intent Say thing:%1$s\n  {thing}\ntype %1$s\n  front door".formatted(type))
                        .understand(text, Models.NOW)))
                .containsExactly("Fallback", "Say thing=" + text);
    }

    @Test
    void correctedSentenceIsNotAnExactMatch() {
        assertThat(Models.cafe()
                        .understand("get me two, no, three lattes", Models.NOW)
                        .confidence())
                .isLessThan(1);
    }

    @Test
    void higherSensitivityFallsBackMoreOften() {
        List<String> vague = List.of(
                "a coffee to go",
                "are you closed on holidays",
                "is it warm outside",
                "settle up",
                "a train",
                "take a message",
                "what do i pay",
                "something hot",
                "is it cold",
                "the check",
                "when",
                "a seat on the bus",
                "write this down",
                "what do you have",
                "what's the time",
                "who am i",
                "how much is it",
                "is the kitchen closed",
                "buy a cake");

        List<Long> fallbacks = Stream.of(FallbackSensitivity.LOW, FallbackSensitivity.MEDIUM, FallbackSensitivity.HIGH)
                .map(level -> LanguageUnderstander.restore(
                        Models.parse(Models.CAFE, level),
                        Locale.US,
                        Models.cafe().toBytes()))
                .map(understander -> vague.stream()
                        .filter(text ->
                                understander.understand(text, Models.NOW).isFallback())
                        .count())
                .toList();

        assertThat(fallbacks).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void datesAreThoseOfTheUsersTimeZone() {
        var tokyo = UnderstandingContext.at(Models.NOW.now().withZoneSameInstant(ZoneId.of("Asia/Tokyo")));

        assertThat(Models.describe(Models.cafe().understand("are you open today", tokyo)))
                .isEqualTo("Hours day=2026-06-11");
    }

    @Test
    void whatWasLearntServesTheSameModelAndNoOther() {
        byte[] weights = Models.cafe().toBytes();
        LanguageUnderstander same =
                LanguageUnderstander.restore(Models.parse(Models.CAFE, FallbackSensitivity.LOW), Locale.US, weights);
        LanguageUnderstander changed = LanguageUnderstander.restore(
                Models.parse(Models.CAFE.replace("pay the bill", "pay the tab"), FallbackSensitivity.LOW),
                Locale.US,
                weights);

        assertThat(same.wasRestored()).isTrue();
        assertThat(same.understand("i'd like to pay", Models.NOW))
                .isEqualTo(Models.cafe().understand("i'd like to pay", Models.NOW));
        assertThat(changed.wasRestored()).isFalse();
    }

    @Test
    void sentenceThatIsTooLongToCheckIsUnderstoodOnlyAsFreeText() {
        String story = "we walked on and on ".repeat(15).strip();

        assertThat(Stream.of("make a note that " + story, "a latte please, " + story))
                .map(text -> Models.describe(Models.cafe().understand(text, Models.NOW)))
                .containsExactly("Note text=" + story, "Fallback");
    }

    @Test
    void overlongTextFallsBack() {
        assertThat(Models.cafe()
                        .understand("i want a latte ".repeat(700), Models.NOW)
                        .isFallback())
                .isTrue();
    }

    /** With backtracking this would not end: there are 10^40 ways to share the words among the slots. */
    @Test
    void sampleOfManyOpenSlotsDoesNotBlowUp() {
        List<String> slots = IntStream.range(0, 40).mapToObj(i -> "s" + i).toList();
        LanguageUnderstander understander = Models.trained(
                "en-US",
                "intent Many %s\n  %s done\ntype Any\n  a\n  a a"
                        .formatted(
                                slots.stream().map(slot -> slot + ":Any").collect(Collectors.joining(" ")),
                                slots.stream().map(slot -> "{" + slot + "}").collect(Collectors.joining(" "))));

        assertThat(understander.understand("a ".repeat(60) + "done", Models.NOW).confidence())
                .isEqualTo(1);
        assertThat(understander.bestIntent("a b ".repeat(240), Models.NOW).confidence())
                .isLessThan(1);
    }

    @Test
    void anyJumbleOfWordsGivesSomeResult() {
        var random = new Random(7);
        List<String> words =
                List.of((Models.CAFE + " no not yes , ' 5 pm 東京 🎉 corner café open ask and ß İ ﬁ").split("\\s+"));
        Intent order = Intent.of("Order", Slot.of("size", "small"));
        for (int i = 0; i < 300; i++) {
            String text = random.ints(random.nextInt(9), 0, words.size())
                    .mapToObj(words::get)
                    .collect(Collectors.joining(" "));

            assertThat(Models.cafe().understand(text, Models.NOW).confidence())
                    .as(text)
                    .isBetween(0.0, 1.0);
            assertThat(List.of(
                            DialogQuestion.forSlot(order, "extras"),
                            DialogQuestion.toConfirm(order, "size"),
                            DialogQuestion.forSlot(Intent.of("Note"), "text")))
                    .map(question -> Models.cafe().understandAnswer(question, text, Models.NOW))
                    .as(text)
                    .noneMatch(answer -> answer.equals(new InterpretedAnswer.Given(Confirmation.NONE, List.of())));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yes",
                "no",
                "ok",
                "hello",
                "hi there",
                "thanks",
                "next",
                "wow",
                "cool",
                "good morning",
                "lol",
                "test",
                "why"
            })
    void shortRemarkIsNotTakenForAStandardIntent(String text) {
        LanguageUnderstander understander = Models.trained(
                "en-US",
                "intent Fact\n  tell me a fact\nintent AMAZON.StopIntent\nintent AMAZON.CancelIntent\nintent AMAZON.HelpIntent");

        assertThat(Models.describe(understander.understand(text, Models.NOW))).isEqualTo("Fallback");
    }
}

package io.antiphon.understanding;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerRecognizerTest {

    private static final Intent SMALL_LATTE = Intent.of("Order", Slot.of("drink", "latte"), Slot.of("size", "small"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Order size  | large                               | size=large
            Order size  | make it large                       | size=large
            Order size  | umm, a big one please               | size=large
            Order size  | i think i'll go for medium today    | size=medium
            Order size  | large, and with oat milk            | extras=oat milk size=large
            Order size  | not small, large                    | size=large
            Order size  | enormous                            | size=enormous
            Order size  | let's say gigantic please           | size=gigantic
            Order size  | actually an espresso                | drink=espresso
            Order size  | i don't know                        | unclear
            Order size  | 🤔                                  | unclear
            Order drink | a large mocha                       | drink=mocha size=large
            Order extras| sugar, nutmeg and cinnamon          | extras=sugar+nutmeg+cinnamon
            Order count | just two                            | count=2
            Order count | a few bananas                       | unclear
            Trip to     | Paris                               | to=Paris
            Trip from   | San Luis Obispo                     | from=San Luis Obispo
            Trip to     | from Lyon                           | from=Lyon
            Trip to     | Paris tomorrow at 9                 | day=2026-06-11 time=09:00 to=Paris
            Trip time   | seven                               | time=07:00
            Trip day    | how about friday                    | day=2026-06-12
            Name name   | Bill                                | name=Bill
            Name name   | will                                | name=will
            Name name   | it's Mary Jane                      | name=Mary Jane
            Note text   | No milk left, buy some tomorrow     | text=No milk left, buy some tomorrow
            Note text   | large                               | text=large
            Trip to     | wait a second                       | unclear
            Trip to     | hang on                             | unclear
            Order count | one moment                          | unclear
            Name name   | what?                               | unclear
            Name name   | why do you want to know             | unclear
            Name name   | skip                                | unclear
            Name name   | no, I'd rather not say              | to No
            Order count | four, no, five                      | count=5
            Order count | two adults and one child            | count=3
            Order count | hold on one sec                     | unclear
            Order count | four or five                        | unclear
            Order count | i think we will need three of them  | count=3
            Trip day    | any day but Friday                  | unclear
            Trip day    | may I ask my wife first             | unclear
            Order size  | help                                | to Help
            Order size  | oh, stop please                     | to Stop
            Note text   | cancel                              | to Cancel
            Order size  | exit                                | to SessionEnded
            Order size  | open corner cafe                    | to Launch
            Order size  | when do you open                    | to Hours
            Order drink | wait, what are your hours today     | to Hours day=2026-06-10
            Trip to     | what is the weather in Paris        | to Weather city=Paris
            """)
    void answerGoesToTheSlotThatWasAskedFor(String asked, String text, String expected) {
        String[] parts = asked.split(" ", -1);

        assertThat(answer(DialogQuestion.forSlot(Intent.of(parts[0]), parts[1]), text))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            yes                          | CONFIRMED
            um, yes please               | CONFIRMED
            ok great, thanks             | CONFIRMED
            yep that's the one           | CONFIRMED
            that sounds perfect          | CONFIRMED
            no problem                   | CONFIRMED
            yes, a small latte           | CONFIRMED
            yes, no rush                 | CONFIRMED
            yes, thanks a million        | CONFIRMED
            no                           | DENIED
            oh no, sorry                 | DENIED
            ok no                        | DENIED
            that is not correct          | DENIED
            no, i changed my mind        | DENIED
            not small                    | DENIED
            no, make it large            | DENIED size=large
            no large                     | DENIED size=large
            no, not small, medium        | DENIED size=medium
            make it large                | size=large
            nope, a big espresso         | DENIED drink=espresso size=large
            yes, with sugar              | CONFIRMED extras=sugar
            banana                       | unclear
            asdf qwer                    | unclear
            👍                           | unclear
            ok wait                      | unclear
            maybe                        | unclear
            not sure                     | unclear
            no idea                      | unclear
            is that right                | unclear
            yes but not now              | unclear
            yesterday                    | unclear
            right after lunch            | unclear
            sure is hot outside          | unclear
            please                       | unclear
            help                         | to Help
            no, stop                     | to Stop
            ok cancel that               | to Cancel
            what are your opening hours  | to Hours
            """)
    void onlyAClearYesConfirms(String text, String expected) {
        assertThat(answer(DialogQuestion.toConfirm(SMALL_LATTE), text)).isEqualTo(expected);
        assertThat(answer(DialogQuestion.toConfirm(SMALL_LATTE, "size"), text)).isEqualTo(expected);
    }

    @Test
    void strayWordDoesNotReplaceAValueThatWasGiven() {
        DialogQuestion question = DialogQuestion.forSlot(Intent.of("Order", Slot.of("count", "4")), "size");

        assertThat(answer(question, "large, my two kids share it")).isEqualTo("size=large");
        assertThat(answer(question, "large, and make it two")).isEqualTo("count=2 size=large");
    }

    @Test
    void hourIsInThePartOfTheDayThatWasNamedBefore() {
        Intent trip = Intent.of("Trip", Slot.of("time", "NI"));

        assertThat(answer(DialogQuestion.toConfirm(trip), "at 8")).isEqualTo("time=20:00");
        assertThat(answer(DialogQuestion.toConfirm(trip), "at 8 am")).isEqualTo("time=08:00");
    }

    @Test
    void nameIsCorrectedByAnother() {
        DialogQuestion question = DialogQuestion.toConfirm(Intent.of("Name", Slot.of("name", "Rob")), "name");

        assertThat(answer(question, "no, Roberta")).isEqualTo("DENIED name=Roberta");
        assertThat(answer(question, "no that's wrong")).isEqualTo("DENIED");
    }

    static String describe(InterpretedAnswer answer) {
        return switch (answer) {
            case InterpretedAnswer.Given given ->
                ((given.verdict() == Confirmation.NONE ? "" : given.verdict()) + " " + Models.describe(given.slots()))
                        .strip();
            case InterpretedAnswer.OtherRequest other -> "to " + Models.describe(other.understanding());
            case InterpretedAnswer.Unclear unclear -> "unclear";
        };
    }

    private static String answer(DialogQuestion question, String text) {
        return describe(Models.cafe().understandAnswer(question, text, Models.NOW));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', nullValues = "none", textBlock = """
            Red apples           | 0
            the bananas please   | 2
            the green one        | 1
            I'll take the second | 1
            number 3             | 2
            one                  | 0
            number one           | 0
            the last one         | 2
            7                    | none
            add 3 apples         | none
            I want 2 apples      | none
            no one               | none
            not the first one    | none
            wait a second        | none
            red                  | none
            """)
    void itemIsPickedOnlyByAReplyThatSaysNothingElse(String text, Integer index) {
        List<List<String>> items =
                List.of(List.of("Red apples"), List.of("Green pears"), List.of("Bananas", "red fruit"));

        assertThat(Models.cafe().matchListItem(items, text, Models.NOW)).isEqualTo(Optional.ofNullable(index));
    }
}

package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps the intents that another platform has recognized to the café's model. */
class ExternalRecognitionTest {

    private final Chat chat = new Chat(input -> Reply.ask(Chat.describe(input)));

    @ParameterizedTest
    @CsvSource({
        "hours, Hours",
        "HoursIntent, Hours",
        "Help, AMAZON.HelpIntent",
        "cancel_intent, AMAZON.CancelIntent",
        "Weather, Weather",
        "intent, intent"
    })
    void nameIsTheModelsIfItDiffersOnlyInItsDecoration(String theirs, String ours) {
        assertThat(chat.send(matched(theirs, ""))).isEqualTo(ours);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-06-11T12:00:00+02:00, tomorrow, 2026-06-11",
        "2026-06-15/2026-06-21, next week, 2026-W25",
        "2026-06-15/2026-06-21, whenever, ?"
    })
    void momentOrSpanBecomesADate(String value, String words, String date) {
        assertThat(chat.send(matched("table", "a table " + words, Slot.of("Day", value))))
                .isEqualTo("Table STARTED day=" + date);
    }

    @Test
    void tagCountsIfTheModelHasItOrTheWordsMeanNothing() {
        assertThat(chat.send(new ExternalRecognition(Intent.of("tip"), List.of("hours", "tip"), "leave a tip", true)))
                .isEqualTo("Hours");
        assertThat(chat.send(
                        new ExternalRecognition(Intent.of("webhook"), List.of("webhook"), "when do you open", false)))
                .isEqualTo("Hours");
        assertThat(chat.send(new ExternalRecognition(Intent.of("webhook"), List.of("webhook"), "xq zzv", false)))
                .isEqualTo("webhook");
    }

    @Test
    void intentThatTheModelLacksGivesWayOnlyToOneOfTheSkillsOwn() {
        assertThat(chat.send(matched("faq", "when do you open"))).isEqualTo("Hours");
        assertThat(chat.send(matched("faq", "help"))).isEqualTo("faq");
    }

    @Test
    void wordsAnswerOurQuestionWhateverThePlatformMadeOfThem() {
        assertThat(chat.send(matched("order", "i want a latte", Slot.of("drink", "latte"))))
                .containsIgnoringCase("size");
        assertThat(chat.send(matched("Smalltalk", "big"))).contains("latte");
        assertThat(chat.send(matched("hours", "when do you open"))).isEqualTo("Hours");
    }

    @Test
    void greetingIsALaunchUnlessItAnswersOurQuestion() {
        var hello = new ExternalRecognition(new Input.Launch(), List.of(), "hello", true);
        chat.send(matched("feedback", "leave feedback"));

        assertThat(chat.send(hello)).contains("hello");
        assertThat(new Chat().send(hello)).isEqualTo("Launch");
    }

    @Test
    void numberChoosesFromAListUnlessANumberIsAskedFor() {
        var drinks = new Choices(
                Choices.Style.LIST, "", List.of(Choices.Item.of("L", "latte"), Choices.Item.of("E", "espresso")));
        var sizes = new Choices(
                Choices.Style.LIST, "", List.of(Choices.Item.of("2", "2 people"), Choices.Item.of("4", "4 people")));
        Chat ordering = Chat.startingWith(Reply.ask("Which?")
                .with(drinks)
                .with(new DialogStep.ElicitSlot("drink", Intent.of("Order", Slot.of("size", "small")))));
        Chat booking = Chat.startingWith(
                Reply.ask("How many?").with(sizes).with(new DialogStep.ElicitSlot("guests", Intent.of("Table"))));
        ordering.send(new Input.Launch());
        booking.send(new Input.Launch());

        assertThat(ordering.send(new Input.Text("two"))).contains("espresso");
        booking.send(new Input.Text("two"));
        assertThat(booking.seenBySkill().getLast()).isEqualTo("Table IN_PROGRESS guests=2");
    }

    private static ExternalRecognition matched(String name, String words, Slot... slots) {
        return new ExternalRecognition(Intent.of(name, slots), List.of(name), words, true);
    }
}

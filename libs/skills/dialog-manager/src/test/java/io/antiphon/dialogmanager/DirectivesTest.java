package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.conversation.Speech;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.node.JsonNodeFactory;

class DirectivesTest {

    private static final Intent LATTE = Intent.of("Order", Slot.of("drink", "latte"));

    @Test
    void skillElicitsASlotWithNoDialogModel() {
        Chat chat = Chat.startingWith(
                        Reply.ask("How much?").withNext(Reply.Next.LINGER).with(DialogStep.elicit("amount")))
                .plays("leave a tip > How much?");

        assertThat(chat.reply.next()).isEqualTo(Reply.Next.LISTEN);
        assertThat(chat.reply.attachments()).isEmpty();
        chat.plays("five > Tip IN_PROGRESS amount=5");
    }

    @ParameterizedTest
    @CsvSource({
        "yes, Tip IN_PROGRESS amount=3(CONFIRMED)",
        "no, Tip IN_PROGRESS amount=3(DENIED)",
        "no make it 4, Tip IN_PROGRESS amount=4",
        "purple, Three. Yes or no?"
    })
    void skillConfirmsASlot(String answer, String expected) {
        Chat chat = Chat.startingWith(Reply.ask("Three?")
                .withReprompt(Speech.plain("Three. Yes or no?"))
                .with(DialogStep.confirm("amount")));
        chat.send(Intent.of("Tip", Slot.of("amount", "3")));

        chat.plays(answer + " > " + expected);
    }

    @ParameterizedTest
    @CsvSource({"yes, Tip IN_PROGRESS CONFIRMED", "nope, Tip IN_PROGRESS DENIED", "purple, Sure?"})
    void skillConfirmsAnIntent(String answer, String expected) {
        Chat.startingWith(Reply.ask("Sure?").with(DialogStep.confirmIntent()))
                .plays("leave a tip > Sure?\n" + answer + " > " + expected);
    }

    @Test
    void updatedIntentFillsInDefaults() {
        Chat.startingWith(Reply.silence().with(new DialogStep.Delegate(Intent.of("Table", Slot.of("guests", "2")))))
                .plays("book a table > Which day?");
    }

    @Test
    void launchChainsToADialogAndItsSpeechComesFirst() {
        Chat chat = Chat.startingWith(Reply.ask(Speech.ofSsml("<speak>Hello<break/></speak>"))
                .with(Attachment.Card.of("Hi", ""))
                .with(new DialogStep.Delegate(LATTE)));

        chat.plays("open corner cafe > Hello Which size of latte?");
        assertThat(chat.reply.speech().toSsml()).isEqualTo("<speak>Hello<break/> Which size of latte?</speak>");
        assertThat(chat.reply.attachments()).containsExactly(Attachment.Card.of("Hi", ""));
        chat.plays("say that again > Which size of latte?\nsmall > A small latte?");
    }

    @Test
    void chainedIntentStartsWithTheSkillUnlessItAlwaysDelegates() {
        Chat chat = Chat.startingWith(Reply.silence().with(new DialogStep.Delegate(Intent.of("Table"))))
                .plays("when do you open > For how many?");

        assertThat(chat.seenBySkill()).containsExactly("Hours", "Table STARTED");
    }

    @Test
    void skillElicitsForAnotherIntent() {
        Chat.startingWith(Reply.ask("Your usual latte. Size?").with(new DialogStep.ElicitSlot("size", LATTE)))
                .plays("""
                when do you open > Your usual latte. Size?
                big              > A big latte?
                """);
    }

    @Test
    void changedValueIsResolvedAfresh() {
        var stale = new SlotValue(
                "mocha",
                List.of(new SlotValue.Resolution("Drink", false, List.of(new SlotValue.Match("latte", null)))));

        Chat.startingWith(Reply.silence()
                        .with(new DialogStep.Delegate(Intent.of("Order", Slot.of("drink", List.of(stale))))))
                .plays("when do you open > We have no mocha. Which drink?");
    }

    @Test
    void replyThatAlexaWouldRefuseNamesItsFault() {
        var conversations = new Attachment.Directive(JsonNodeFactory.instance
                .objectNode()
                .put("type", "Dialog.DelegateRequest")
                .put("target", "AMAZON.Conversations"));
        Map<Reply, String> faults = Map.of(
                Reply.ask("Hi").with(DialogStep.delegate()), "speech together with Dialog.Delegate",
                Reply.say("Day?").with(DialogStep.elicit("day")), "ends the session",
                Reply.ask("Day?").with(DialogStep.elicit("date")),
                        "names the slot 'date', but Table has only guests, day",
                Reply.silence().with(DialogStep.elicit("day")), "no speech",
                Reply.ask("Day?").with(DialogStep.elicit("day")).with(DialogStep.confirmIntent()),
                        "2 dialog directives",
                Reply.silence().with(new DialogStep.Delegate(Intent.of("Nothing"))), "'Nothing' is not one of",
                Reply.silence().with(new DialogStep.Delegate(Intent.of("AMAZON.HelpIntent"))), "custom intents",
                Reply.silence().with(conversations), "no dialogs in ACDL");

        faults.forEach((reply, fault) -> assertThat(Chat.startingWith(reply).send(Intent.of("Table")))
                .startsWith("Invalid")
                .contains(fault));
        assertThat(Chat.startingWith(Reply.silence().with(DialogStep.delegate()))
                        .send(new Input.Launch()))
                .contains("needs an updatedIntent");
    }

    @Test
    void skillThatDelegatesForEverIsStopped() {
        var chat = new Chat(input -> Reply.silence().with(DialogStep.delegate()));

        assertThat(chat.send(Intent.of("Hours"))).contains("called 5 times", "COMPLETED");
    }
}

package io.antiphon.dialogmanager;

import static org.assertj.core.api.Assertions.assertThat;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.JsonNodeFactory;

class DialogModelRunnerTest {

    @Test
    void skillThatAlwaysDelegatesSeesOneCompletedRequest() {
        Chat chat = new Chat().plays("""
                order a drink > Which drink?
                latte         > Which size of latte?
                a big one     > A big latte?
                yes please    > Order COMPLETED CONFIRMED drink=latte size=large
                """);

        assertThat(chat.calls).hasSize(1);
    }

    @Test
    void skillThatDelegatesItselfSeesEveryTurn() {
        Chat chat = new Chat().plays("""
                book a table > For how many?
                lots         > For how many?
                twelve       > 12 is too many. For how many?
                4 on friday  > On June 12?
                yes          > Table COMPLETED guests=4 day=2026-06-12(CONFIRMED)
                """);

        assertThat(chat.seenBySkill())
                .containsExactly(
                        "Table STARTED",
                        "Table IN_PROGRESS guests=?",
                        "Table IN_PROGRESS guests=12",
                        "Table IN_PROGRESS guests=4 day=2026-06-12",
                        "Table IN_PROGRESS guests=4 day=2026-06-12(CONFIRMED)",
                        "Table COMPLETED guests=4 day=2026-06-12(CONFIRMED)");
    }

    @Test
    void promptTakesThePrepositionThatFitsItsValue() {
        new Chat().plays("a table for two next month > In July?");
    }

    @Test
    void deniedIntentCompletes() {
        new Chat().plays("""
                i want a small latte > A small latte?
                no                   > Order COMPLETED DENIED drink=latte size=small
                """);
    }

    @Test
    void deniedSlotIsAskedForAgain() {
        Chat chat = new Chat().plays("""
                a table for two tomorrow > On June 11?
                no                       > Which day?
                friday                   > On June 12?
                no, saturday             > On June 13?
                """);

        assertThat(chat.seenBySkill()).contains("Table IN_PROGRESS guests=2 day=2026-06-11(DENIED)");
    }

    @Test
    void correctionIsCheckedAndConfirmedAfresh() {
        new Chat().plays("""
                i want a small latte         > A small latte?
                no, make it large            > A large latte?
                yes, with sugar and cinnamon > A large latte?
                ok                           > Order COMPLETED CONFIRMED drink=latte size=large extras=sugar+cinnamon
                """);
    }

    @Test
    void nonsenseIsAskedAgainAndNeverConfirms() {
        Chat chat = new Chat().plays("""
                i want a mocha > We have no mocha. Which drink?
                🤷             > We have no mocha. Which drink?
                small espresso > A small espresso?
                banana         > A small espresso?
                say that again > A small espresso?
                """);

        assertThat(chat.calls).isEmpty();
        assertThat(chat.reply.all(Attachment.QuickReplies.class))
                .containsExactly(Attachment.QuickReplies.of("Yes", "No"));
    }

    @Test
    void dialogGoesOnAfterHelp() {
        new Chat().plays("""
                i want a latte > Which size of latte?
                help           > AMAZON.HelpIntent Which size of latte?
                small          > A small latte?
                """);
    }

    @Test
    void changeOfTopicEndsTheDialog() {
        new Chat().plays("""
                i want a small latte > A small latte?
                when do you open     > Hours
                yes                  > AMAZON.FallbackIntent
                order a drink        > Which drink?
                stop                 > AMAZON.StopIntent
                """);
    }

    @Test
    void partnerCanAnswerWithIntents() {
        var chat = new Chat();

        assertThat(chat.send(Intent.of("Order", Slot.of("drink", "latte")))).isEqualTo("Which size of latte?");
        assertThat(chat.send(Intent.of("Order", Slot.of("size", "big")))).isEqualTo("A big latte?");
        assertThat(chat.send(Intent.of("AMAZON.YesIntent")))
                .isEqualTo("Order COMPLETED CONFIRMED drink=latte size=large");
    }

    @Test
    void usersWordsStayTextInAnSsmlPrompt() {
        Chat chat = new Chat().plays("""
                leave feedback                  > Go ahead.
                it's <b>cold</b> & $1 {text} x  > I heard it's <b>cold</b> & $1 {text} x. Right?
                """);

        assertThat(chat.reply.speech().toSsml()).contains("alias='it&apos;s &lt;b&gt;cold");
    }

    @Test
    void questionOutlastsASilentEvent() {
        Chat chat = new Chat(input -> input instanceof Input.Event ? Reply.silence() : null)
                .plays("i want a latte > Which size of latte?");
        chat.send(new Input.Event("Touch", JsonNodeFactory.instance.objectNode()));

        chat.plays("small > A small latte?");
    }

    @Test
    void silenceGetsTheQuestionAgain() {
        Chat chat = new Chat().plays("i want a latte > Which size of latte?");

        assertThat(chat.send(new Input.Event("noInput", JsonNodeFactory.instance.objectNode())))
                .isEqualTo("Which size of latte?");
        chat.plays("small > A small latte?");
    }
}

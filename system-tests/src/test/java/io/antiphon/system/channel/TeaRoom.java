package io.antiphon.system.channel;

import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.sdk.FromSlot;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.On;
import io.antiphon.sdk.TurnContext;
import java.util.Optional;

/** The tea room as a Java skill. */
@Handlers
public class TeaRoom {

    @On(On.LAUNCH)
    Reply welcome(TurnContext context) {
        context.sayMeanwhile(Speech.plain("Come in."));
        return Reply.ask("Welcome to the tea room. What would you like?");
    }

    @On("OrderIntent")
    Reply order(@FromSlot Optional<String> tea, TurnContext context) {
        if (tea.isEmpty()) {
            return Reply.ask("Which tea?").with(DialogStep.elicit("tea"));
        }
        int cups = context.conversationData().get("cups", Integer.class).orElse(0) + 1;
        context.conversationData().put("cups", cups);
        return Reply.ask("Cup " + cups + " is " + tea.get() + " & milk. Anything else?");
    }

    @On("AMAZON.HelpIntent")
    Reply help() {
        return Reply.ask("You can order a tea. Will you?");
    }

    @On("AMAZON.StopIntent")
    Reply stop() {
        return Reply.say("Goodbye.");
    }
}

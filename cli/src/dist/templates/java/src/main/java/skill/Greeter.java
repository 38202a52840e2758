package skill;

import io.antiphon.conversation.Reply;
import io.antiphon.sdk.FromSlot;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.On;
import io.antiphon.sdk.TurnContext;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;

@Handlers
@NullMarked
class Greeter {

    @On(On.LAUNCH)
    Reply welcome(TurnContext context) {
        return context.userData()
                .get("name", String.class)
                .map(name -> Reply.say("Welcome back, " + name + "."))
                .orElse(Reply.ask("Hello! What is your name?"));
    }

    @On("GreetIntent")
    Reply greet(@FromSlot Optional<String> name, TurnContext context) {
        if (name.isEmpty()) {
            return Reply.ask("What is your name?");
        }
        context.userData().put("name", name.get());
        return Reply.say("Nice to meet you, " + name.get() + ".");
    }
}

package io.antiphon.system.events;

import io.antiphon.conversation.Reply;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.On;
import io.antiphon.sdk.TurnContext;

@Handlers
public class Greeter {

    @On("AlexaSkillEvent.SkillEnabled")
    Reply enabled(TurnContext context) {
        context.userData().put("unreadAtFirst", context.inbox().unread().size());
        return Reply.silence();
    }
}

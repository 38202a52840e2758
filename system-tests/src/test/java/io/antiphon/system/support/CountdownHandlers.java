package io.antiphon.system.support;

import io.antiphon.conversation.Reply;
import io.antiphon.sdk.ConversationData;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.On;
import io.antiphon.sdk.Task;
import io.antiphon.sdk.TurnContext;
import io.antiphon.testing.http.Zips;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;

/** A Java skill that provides the same task as the countdown example. */
@Handlers
public class CountdownHandlers {
    public static byte[] zip() {
        try {
            return Zips.of(Map.of(
                    "tasks/CountDown.1.yaml",
                    Files.readAllBytes(RepositoryFiles.file("examples/countdown/tasks/CountDown.1.yaml")),
                    "models/en-US.json",
                    Files.readAllBytes(RepositoryFiles.file("examples/countdown/models/en-US.json"))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @On("task:CountDown")
    Reply start(Task task, TurnContext context) {
        int from = task.input().path("from").asInt();
        context.conversationData().put("from", from);
        context.conversationData().put("left", from);
        return Reply.ask(String.valueOf(from));
    }

    @On("AMAZON.NextIntent")
    Reply next(@ConversationData int from, @ConversationData int left, TurnContext context) {
        context.conversationData().put("left", left - 1);
        return left > 1
                ? Reply.ask(String.valueOf(left - 1))
                : Reply.say("Zero.").with(Task.complete(Map.of("counted", from)));
    }
}

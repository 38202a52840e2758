package io.antiphon.flow.routing;

import io.antiphon.alexa.AlexaSettings;
import io.antiphon.alexa.ApiRequest;
import io.antiphon.alexa.DelegateRequest;
import io.antiphon.alexa.RequestType;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.replies.Views;
import io.antiphon.sdk.Conversations;
import io.antiphon.sdk.Hook;
import io.antiphon.sdk.On;
import io.antiphon.sdk.PermissionNeededException;
import io.antiphon.sdk.Skill;
import io.antiphon.sdk.Step;
import io.antiphon.sdk.TurnContext;
import io.antiphon.messages.tasks.Completion;
import io.antiphon.messages.tasks.StartConnection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A skill made of routes and views. */
public final class Router implements Skill {

    /** The name of the router's own notes in a user's data. */
    public static final String NOTES = UserMemory.KEY;

    private static final String PROMPT = "prompt";

    private final Routes routes;
    private final Views views;
    private final JsonNode config;

    public Router(Routes routes, Views views, JsonNode config) {
        this.routes = routes;
        this.views = views;
        this.config = config;
    }

    @Override
    public Reply respond(Turn turn, TurnContext context) throws Exception {
        Supplier<Run> anew = () -> new Run(turn, context, routes, views, config);
        try {
            try {
                return attempt(anew.get(), null);
            } catch (PermissionNeededException missing) {
                if (!RequestType.of(turn.input()).isHeard()) {
                    throw missing;
                }
                return attempt(anew.get(), Need.of(missing.scope()));
            }
        } catch (Exception error) {
            return recover(anew.get(), error);
        }
    }

    /** One that fails leaves the data as it was. With a need, it asks for that in place of a handler. */
    private Reply attempt(Run run, @Nullable Need need) throws Exception {
        try {
            var walk = new Walk(run, routes);
            if (run.context().isNewConversation()) {
                walk.hooks(Hook.Moment.SESSION_STARTED);
            }
            walk.hooks(Hook.Moment.REQUEST_STARTED);
            walk.start(need);
            return finish(run, walk);
        } catch (Exception error) {
            run.undo();
            throw error;
        }
    }

    private Reply recover(Run run, Exception error) throws Exception {
        run.failedWith(error);
        for (Action handler : routes.errorHandlers()) {
            Optional<Step> step = handler.run(run);
            if (step.isPresent()) {
                var walk = new Walk(run, routes);
                walk.startWith(step.get());
                return finish(run, walk);
            }
        }
        throw error;
    }

    private Reply finish(Run run, Walk walk) throws Exception {
        walk.hooks(Hook.Moment.BEFORE_REPLY);
        if (Triggers.of(run.turn().input()).startsWith(On.API)
                && hasNoAnswer(run.draft().toReply(Reply.Next.LINGER))) {
            run.draft().add(Conversations.result(Map.of()));
        }
        // Whoever has the user next asks the next question.
        Reply drafted = run.draft().toReply(Reply.Next.LINGER);
        Optional<Reply.Next> handing = StartConnection.in(drafted)
                .map(StartConnection::next)
                .or(() -> Completion.in(drafted).map(any -> Reply.Next.END))
                .or(() -> drafted.attachments().stream()
                        .filter(DelegateRequest::is)
                        .findAny()
                        .map(any -> Reply.Next.LINGER))
                .or(() -> ApiRequest.resultIn(drafted)
                        .map(any -> drafted.next() == Reply.Next.END ? Reply.Next.END : Reply.Next.LISTEN));
        // An event that gets no words leaves the user's place in the conversation alone.
        boolean answers = run.isHeard()
                && (!(run.turn().input() instanceof Input.Event event)
                        || event.name().equals(Input.Event.RESUMED)
                        || drafted.speech() != null);
        boolean platformAsks = run.context().hasOpenQuestion()
                && Triggers.of(run.turn().input()).equals(Intent.HELP);
        if (answers && run.draft().asksNothing() && !platformAsks && handing.isEmpty()) {
            close(run, walk);
        }
        Reply reply = run.draft().toReply(answers ? Reply.Next.LISTEN : Reply.Next.LINGER);
        if (handing.isPresent()) {
            reply = new Reply(reply.speech(), null, handing.get(), reply.attachments());
        }
        for (Routes.ReplyFilter filter : routes.filters()) {
            reply = filter.apply(run, reply);
        }
        if (answers && reply.speech() != null) {
            run.memory().last = worthKeeping(reply, reply.speech());
            run.memory().question = walk.isAside()
                    ? run.memory().question
                    : reply.reprompt() == null ? null : worthKeeping(reply, reply.reprompt());
        }
        if (reply.next() == Reply.Next.END || run.turn().input() instanceof Input.SessionEnded) {
            walk.hooks(Hook.Moment.SESSION_ENDED);
        }
        run.save();
        return forChannel(reply, run.turn().channel());
    }

    /** Alexa wants a result even of an API that has none. */
    private static boolean hasNoAnswer(Reply reply) {
        return reply.speech() == null
                && ApiRequest.resultIn(reply).isEmpty()
                && reply.attachments().stream()
                        .noneMatch(each ->
                                each instanceof Attachment.Directive || each instanceof Attachment.PermissionRequest);
    }

    /** With the state's own prompt, or with its question if that still stands. */
    private static void close(Run run, Walk walk) {
        Optional<String> own = States.outwards(run.state()).stream()
                .filter(state -> !state.isEmpty())
                .map(state -> States.child(state, PROMPT))
                .filter(view -> run.draft().has(view, run.variables()))
                .findFirst();
        Reply question = run.memory().question;
        if (question != null
                && (walk.isAside() || (own.isEmpty() && !run.state().isEmpty() && !walk.hasMoved()))) {
            run.draft().add(question);
        } else {
            run.draft().add(own.orElse(PROMPT), run.variables());
        }
    }

    private static Reply worthKeeping(Reply reply, Speech speech) {
        return new Reply(
                speech,
                reply.reprompt(),
                Reply.Next.LISTEN,
                reply.attachments().stream()
                        .filter(each -> each instanceof Attachment.QuickReplies || each instanceof Choices)
                        .toList());
    }

    /** Alexa ends the session to ask for a permission, and refuses a response that would listen. */
    private static Reply forChannel(Reply reply, String channel) {
        return channel.equals(AlexaSettings.CHANNEL)
                        && !reply.all(Attachment.PermissionRequest.class).isEmpty()
                ? new Reply(reply.speech(), null, Reply.Next.END, reply.attachments())
                : reply;
    }

    /** The state that a conversation with this data is in, unless that is the first. */
    public static Optional<String> stateIn(ObjectNode conversationData) {
        return conversationData.path(ConversationMemory.KEY).path("state").stringValueOpt();
    }
}

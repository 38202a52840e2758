package io.antiphon.routing.router;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.alexa.AlexaSettings;
import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.alexa.DelegateRequestDirective;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.messages.tasks.StartConnectionDirective;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.replies.ViewCatalog;
import io.antiphon.sdk.Conversations;
import io.antiphon.sdk.Hook;
import io.antiphon.sdk.On;
import io.antiphon.sdk.PermissionNeededException;
import io.antiphon.sdk.Skill;
import io.antiphon.sdk.Step;
import io.antiphon.sdk.TurnContext;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A skill made of routes and views. */
public final class HandlerRouter implements Skill {

    /** The name of the router's own notes in a user's data. */
    public static final String USER_DATA_KEY = RouterUserState.KEY;

    private static final String PROMPT = "prompt";

    private final RouteTable routes;
    private final ViewCatalog views;
    private final JsonNode config;

    public HandlerRouter(RouteTable routes, ViewCatalog views, JsonNode config) {
        this.routes = routes;
        this.views = views;
        this.config = config;
    }

    @Override
    public Reply respond(Turn turn, TurnContext context) throws Exception {
        Supplier<RoutedTurn> anew = () -> new RoutedTurn(turn, context, routes, views, config);
        try {
            try {
                return attempt(anew.get(), null);
            } catch (PermissionNeededException missing) {
                if (!AlexaRequestType.of(turn.input()).isUserListening()) {
                    throw missing;
                }
                return attempt(anew.get(), HandlerRequirement.forScope(missing.scope()));
            }
        } catch (Exception error) {
            return handleError(anew.get(), error);
        }
    }

    /** One that fails leaves the data as it was. With a need, it asks for that in place of a handler. */
    private Reply attempt(RoutedTurn routedTurn, @Nullable HandlerRequirement handlerRequirement) throws Exception {
        try {
            var handlerDispatcher = new HandlerDispatcher(routedTurn, routes);
            if (routedTurn.context().isNewConversation()) {
                handlerDispatcher.runHooks(Hook.Moment.SESSION_STARTED);
            }
            handlerDispatcher.runHooks(Hook.Moment.REQUEST_STARTED);
            handlerDispatcher.start(handlerRequirement);
            return buildReply(routedTurn, handlerDispatcher);
        } catch (Exception error) {
            routedTurn.undo();
            throw error;
        }
    }

    private Reply handleError(RoutedTurn routedTurn, Exception error) throws Exception {
        routedTurn.recordError(error);
        for (HandlerAction handler : routes.errorHandlers()) {
            Optional<Step> step = handler.run(routedTurn);
            if (step.isPresent()) {
                var handlerDispatcher = new HandlerDispatcher(routedTurn, routes);
                handlerDispatcher.startWith(step.get());
                return buildReply(routedTurn, handlerDispatcher);
            }
        }
        throw error;
    }

    private Reply buildReply(RoutedTurn routedTurn, HandlerDispatcher handlerDispatcher) throws Exception {
        handlerDispatcher.runHooks(Hook.Moment.BEFORE_REPLY);
        if (TriggerNames.of(routedTurn.turn().input()).startsWith(On.API)
                && hasNoAnswer(routedTurn.draft().toReply(Reply.Next.LINGER))) {
            routedTurn.draft().add(Conversations.result(Map.of()));
        }
        // Whoever has the user next asks the next question.
        Reply drafted = routedTurn.draft().toReply(Reply.Next.LINGER);
        Optional<Reply.Next> handing = StartConnectionDirective.findIn(drafted)
                .map(StartConnectionDirective::requiredNext)
                .or(() -> TaskCompletion.findIn(drafted).map(any -> Reply.Next.END))
                .or(() -> drafted.attachments().stream()
                        .filter(DelegateRequestDirective::isDelegateRequest)
                        .findAny()
                        .map(any -> Reply.Next.LINGER))
                .or(() -> ConversationsApiRequest.resultFromReply(drafted)
                        .map(any -> drafted.next() == Reply.Next.END ? Reply.Next.END : Reply.Next.LISTEN));
        // An event that gets no words leaves the user's place in the conversation alone.
        boolean answers = routedTurn.hasListener()
                && (!(routedTurn.turn().input() instanceof Input.Event event)
                        || event.name().equals(Input.Event.RESUMED)
                        || drafted.speech() != null);
        boolean platformAsks = routedTurn.context().hasOpenQuestion()
                && TriggerNames.of(routedTurn.turn().input()).equals(Intent.HELP);
        if (answers && routedTurn.draft().asksNothing() && !platformAsks && handing.isEmpty()) {
            addClosingPrompt(routedTurn, handlerDispatcher);
        }
        Reply reply = routedTurn.draft().toReply(answers ? Reply.Next.LISTEN : Reply.Next.LINGER);
        if (handing.isPresent()) {
            reply = new Reply(reply.speech(), null, handing.get(), reply.attachments());
        }
        for (RouteTable.ReplyFilter filter : routes.filters()) {
            reply = filter.apply(routedTurn, reply);
        }
        if (answers && reply.speech() != null) {
            routedTurn.memory().last = repeatableReply(reply, reply.speech());
            routedTurn.memory().question = handlerDispatcher.keepsLastQuestion()
                    ? routedTurn.memory().question
                    : reply.reprompt() == null ? null : repeatableReply(reply, reply.reprompt());
        }
        if (reply.next() == Reply.Next.END || routedTurn.turn().input() instanceof Input.SessionEnded) {
            handlerDispatcher.runHooks(Hook.Moment.SESSION_ENDED);
        }
        routedTurn.save();
        return forChannel(reply, routedTurn.turn().channel());
    }

    /** Alexa wants a result even of an API that has none. */
    private static boolean hasNoAnswer(Reply reply) {
        return reply.speech() == null
                && ConversationsApiRequest.resultFromReply(reply).isEmpty()
                && reply.attachments().stream()
                        .noneMatch(each ->
                                each instanceof Attachment.Directive || each instanceof Attachment.PermissionRequest);
    }

    /** With the state's own prompt, or with its question if that still stands. */
    private static void addClosingPrompt(RoutedTurn routedTurn, HandlerDispatcher handlerDispatcher) {
        Optional<String> own = StateNames.withAncestors(routedTurn.state()).stream()
                .filter(state -> !state.isEmpty())
                .map(state -> StateNames.child(state, PROMPT))
                .filter(view -> routedTurn.draft().has(view, routedTurn.variables()))
                .findFirst();
        Reply question = routedTurn.memory().question;
        if (question != null
                && (handlerDispatcher.keepsLastQuestion()
                        || (own.isEmpty() && !routedTurn.state().isEmpty() && !handlerDispatcher.hasChangedState()))) {
            routedTurn.draft().add(question);
        } else {
            routedTurn.draft().add(own.orElse(PROMPT), routedTurn.variables());
        }
    }

    private static Reply repeatableReply(Reply reply, Speech speech) {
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
        return conversationData.path(RouterConversationState.KEY).path("state").stringValueOpt();
    }
}

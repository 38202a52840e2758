package io.antiphon.routing.router;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.alexa.AlexaRequestType;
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
import io.antiphon.replies.ReplyViewCatalog;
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

/**
 * The {@link Skill} behind every annotated Java skill and YAML skill. For each turn it runs the matching handlers, and
 * builds the reply from their views.
 */
public final class HandlerRouter implements Skill {

    /** The key under which the router stores its state in a user's data. */
    public static final String USER_DATA_KEY = RouterUserState.KEY;

    private static final String PROMPT = "prompt";

    private final RouteTable routes;
    private final ReplyViewCatalog views;
    private final JsonNode config;

    public HandlerRouter(RouteTable routes, ReplyViewCatalog views, JsonNode config) {
        this.routes = routes;
        this.views = views;
        this.config = config;
    }

    @Override
    public Reply respond(Turn turn, TurnContext context) throws Exception {
        Supplier<RoutedTurn> newTurn = () -> new RoutedTurn(turn, context, routes, views, config);
        try {
            try {
                return attempt(newTurn.get(), null);
            } catch (PermissionNeededException missing) {
                if (!AlexaRequestType.of(turn.input()).isUserListening()) {
                    throw missing;
                }
                return attempt(newTurn.get(), HandlerRequirement.forScope(missing.scope()));
            }
        } catch (Exception error) {
            return handleError(newTurn.get(), error);
        }
    }

    /**
     * Runs the turn, and undoes its data changes if it fails. If a requirement is passed, asks the user for it instead
     * of running a handler.
     */
    private Reply attempt(RoutedTurn routedTurn, @Nullable HandlerRequirement requirement) throws Exception {
        try {
            var dispatcher = new HandlerDispatcher(routedTurn, routes);
            if (routedTurn.context().isNewConversation()) {
                dispatcher.runHooks(Hook.Moment.SESSION_STARTED);
            }
            dispatcher.runHooks(Hook.Moment.REQUEST_STARTED);
            dispatcher.start(requirement);
            return buildReply(routedTurn, dispatcher);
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
                var dispatcher = new HandlerDispatcher(routedTurn, routes);
                dispatcher.startWith(step.get());
                return buildReply(routedTurn, dispatcher);
            }
        }
        throw error;
    }

    private Reply buildReply(RoutedTurn routedTurn, HandlerDispatcher dispatcher) throws Exception {
        dispatcher.runHooks(Hook.Moment.BEFORE_REPLY);
        if (TriggerNames.of(routedTurn.turn().input()).startsWith(On.API)
                && hasNoAnswer(routedTurn.draft().toReply(Reply.Next.LINGER))) {
            routedTurn.draft().add(Conversations.result(Map.of()));
        }
        // If the reply hands the user to another skill or to the ACDL dialogs, this skill asks no question of its own.
        Reply drafted = routedTurn.draft().toReply(Reply.Next.LINGER);
        Optional<Reply.Next> handover = nextAfterHandover(drafted);
        // An event that is answered without speech does not change the last question.
        boolean answers = routedTurn.hasListener()
                && (!(routedTurn.turn().input() instanceof Input.Event event)
                        || event.name().equals(Input.Event.RESUMED)
                        || drafted.speech() != null);
        boolean platformAsks = routedTurn.context().hasOpenQuestion()
                && TriggerNames.of(routedTurn.turn().input()).equals(Intent.HELP);
        if (answers && routedTurn.draft().asksNothing() && !platformAsks && handover.isEmpty()) {
            addClosingPrompt(routedTurn, dispatcher);
        }
        Reply reply = routedTurn.draft().toReply(answers ? Reply.Next.LISTEN : Reply.Next.LINGER);
        if (handover.isPresent()) {
            reply = new Reply(reply.speech(), null, handover.get(), reply.attachments());
        }
        for (RouteTable.ReplyFilter filter : routes.filters()) {
            reply = filter.apply(routedTurn, reply);
        }
        if (answers && reply.speech() != null) {
            dispatcher.confirmations().afterReply(reply, platformAsks);
            routedTurn.conversationState().last = repeatableReply(reply, reply.speech());
            if (!dispatcher.keepsLastQuestion()) {
                routedTurn.conversationState().question =
                        reply.reprompt() == null ? null : repeatableReply(reply, reply.reprompt());
            }
        }
        if (reply.next() == Reply.Next.END || routedTurn.turn().input() instanceof Input.SessionEnded) {
            dispatcher.runHooks(Hook.Moment.SESSION_ENDED);
        }
        routedTurn.save();
        return forChannel(reply, routedTurn.turn().channel());
    }

    /** Returns how the session must continue if the reply hands the user over, and otherwise empty. */
    private static Optional<Reply.Next> nextAfterHandover(Reply reply) {
        Optional<StartConnectionDirective> connection = StartConnectionDirective.findIn(reply);
        if (connection.isPresent()) {
            return Optional.of(connection.get().requiredNext());
        }
        if (TaskCompletion.findIn(reply).isPresent()) {
            return Optional.of(Reply.Next.END);
        }
        if (reply.attachments().stream().anyMatch(DelegateRequestDirective::isDelegateRequest)) {
            return Optional.of(Reply.Next.LINGER);
        }
        if (ConversationsApiRequest.resultFromReply(reply).isPresent()) {
            return Optional.of(reply.next() == Reply.Next.END ? Reply.Next.END : Reply.Next.LISTEN);
        }
        return Optional.empty();
    }

    /** Alexa requires a result even from an ACDL API that returns nothing. */
    private static boolean hasNoAnswer(Reply reply) {
        return reply.speech() == null
                && ConversationsApiRequest.resultFromReply(reply).isEmpty()
                && reply.attachments().stream()
                        .noneMatch(each ->
                                each instanceof Attachment.Directive || each instanceof Attachment.PermissionRequest);
    }

    /** Ends the reply with the state's prompt, or with the last question if that question is still open. */
    private static void addClosingPrompt(RoutedTurn routedTurn, HandlerDispatcher dispatcher) {
        Optional<String> own = StateNames.withAncestors(routedTurn.state()).stream()
                .filter(state -> !state.isEmpty())
                .map(state -> StateNames.child(state, PROMPT))
                .filter(view -> routedTurn.draft().has(view, routedTurn.variables()))
                .findFirst();
        Reply question = routedTurn.conversationState().question;
        if (question != null
                && (dispatcher.keepsLastQuestion()
                        || (own.isEmpty() && !routedTurn.state().isEmpty() && !dispatcher.hasChangedState()))) {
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

    /** Alexa ends the session to ask for a permission, and rejects a response that keeps the session open. */
    private static Reply forChannel(Reply reply, String channel) {
        return channel.equals(AlexaChannelSettings.CHANNEL)
                        && !reply.all(Attachment.PermissionRequest.class).isEmpty()
                ? new Reply(reply.speech(), null, Reply.Next.END, reply.attachments())
                : reply;
    }

    /** Returns the state stored in a conversation's data, or empty for the initial state. */
    public static Optional<String> stateIn(ObjectNode conversationData) {
        return conversationData.path(RouterConversationState.KEY).path("state").stringValueOpt();
    }
}

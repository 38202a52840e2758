package io.antiphon.dialog.connection;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.ProviderSideConnection;
import io.antiphon.dialog.user.RequesterSideConnection;
import io.antiphon.dialogmanager.DialogManager.YesNoAnswer;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.dialog.ConnectionStateChanged.State;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.tasks.StartConnectionDirective;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.taskdefinitions.TaskPrompts;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One turn of a conversation that has a connection in it. The connection goes through these stages, and one turn may pass
 * through several of them:
 *
 * <ol>
 *   <li>{@link #requestTask}: the skill's reply asks for a task, and a provider is found.
 *   <li>{@link #askUser} and {@link #handleUserAnswer}: the user agrees or declines.
 *   <li>{@link #forwardToProvider}: the user's turns go to the provider.
 *   <li>{@link #endConnection}: the requester gets the result and resumes.
 * </ol>
 *
 * <p>The connection is stored in the requester's conversation, so its end and the requester's response to that end are
 * committed together, and only once.
 */
final class ConnectionTurn {

    /** This limit stops a skill that asks for a task again each time that its request is rejected. */
    private static final int MAX_REQUESTS_PER_TURN = 10;

    private final @Nullable String thread;
    private final TurnState state;
    private final SkillResponder responder;
    private final ConnectionTurnFactory dependencies;
    private final ConnectionTurnResultBuilder result = new ConnectionTurnResultBuilder();
    private Turn turn;

    /** The task that the addressed skill is itself doing, if it is a provider. */
    private @Nullable ProviderSideConnection assignedTask;

    private int requestCount;

    ConnectionTurn(
            Turn turn,
            @Nullable String thread,
            TurnState state,
            SkillResponder responder,
            ConnectionTurnFactory dependencies) {
        this.turn = turn;
        this.thread = thread;
        this.state = state;
        this.responder = responder;
        this.dependencies = dependencies;
    }

    static boolean hasConnectionDirective(Reply reply) {
        return reply.attachments().stream().anyMatch(StartConnectionDirective::isConnectionDirective);
    }

    /** Gives the turn's input to the addressed skill, which may itself be doing a task for another skill. */
    void continueWithSkill(@Nullable ProviderSideConnection task, TurnSession.Stored session) {
        assignedTask = task;
        callSkill(turn.input(), session);
    }

    /** Gives the input to the provider, or takes it as the answer to the question whether the task may start. */
    void continueConnection(Conversation open, Input input, TurnSession.Stored session) {
        RequesterSideConnection connection = requireNonNull(open.connection());
        enter(open);
        if (connection.hasStarted()) {
            forwardToProvider(connection, input);
        } else {
            handleUserAnswer(connection, input, session);
        }
    }

    /** Leaves the conversation's connection as it is, and says nothing. */
    void ignoreInput(Conversation open) {
        enter(open);
        result.addReply(Reply.silence());
    }

    /** Repeats what a task last said, without calling any skill. */
    void repeat(Speech reprompt) {
        result.addReply(Reply.ask(reprompt));
    }

    /** Adds a result of the addressed skill to the turn, and starts a connection if the skill asks for one. */
    void handleSkillResult(TurnResult skillResult) {
        if (assignedTask != null) {
            state.conversation()
                    .ifPresent(open -> state.setConversation(open.change(next -> next.assignedTask = assignedTask)));
        }
        turn = turn.withLocale(skillResult.locale());
        result.addSkillResult(skillResult);
        if (hasConnectionDirective(skillResult.reply())) {
            result.markConnection();
        }
        if (state.openConversation(thread).isPresent()) {
            StartConnectionDirective.findIn(skillResult.reply()).ifPresent(this::requestTask);
        }
    }

    /** Starts a task that no skill has asked for, in place of the user's conversation. */
    void startInBackground(RequesterSideConnection connection) {
        dependencies.closer().close(Input.SessionEnded.Reason.USER_LEFT, state);
        state.setConversation(Conversation.forConnection(turn, thread, expiry()));
        result.markConnection();
        if (connection.origin() == TaskOrigin.TIMER) {
            askUser(connection);
        } else {
            accept(connection);
        }
    }

    /** Makes the addressed skill the provider of a task, in a new conversation. The turn's input is the launch event. */
    void launchTask(ProviderSideConnection task) {
        dependencies.closer().close(Input.SessionEnded.Reason.USER_LEFT, state);
        assignedTask = task;
        callSkill(turn.input(), ownSession());
    }

    /** Ends a turn that came from the user or from the platform, and combines the turn's replies into one result. */
    TurnResult finish() {
        if (assignedTask != null) {
            result.markConnection();
            endTaskWithoutRequester(assignedTask);
        }
        return result.build(turn.locale(), state);
    }

    /** Ends a turn that the addressed skill took as another skill's provider. */
    TakeProviderTurn.Served finishAsProvider(ProviderSideConnection task) {
        Optional<TaskOutcome> outcome = dependencies.outcomes().afterTurn(task, result.lastSkillResult(), state);
        outcome.ifPresent(ended -> state.setConversation(Conversation.forConnection(turn, thread, expiry())
                .change(next -> next.assignedTask = task.completed(ended.completion()))));
        // If the provider failed, its apology is dropped, because the requester decides what the user is told.
        boolean failed = result.lastSkillResult().map(TurnResult::error).isPresent();
        return new TakeProviderTurn.Served(
                failed ? Reply.silence() : result.reply(outcome.isEmpty()), result.understood(), outcome.orElse(null));
    }

    private void enter(Conversation open) {
        result.markConnection();
        result.setSessionId(open.id());
        assignedTask = open.assignedTask();
    }

    private void requestTask(StartConnectionDirective directive) {
        if (++requestCount > MAX_REQUESTS_PER_TURN) {
            dependencies.closer().close(Input.SessionEnded.Reason.ERROR, state);
            return;
        }
        String id = UUID.randomUUID().toString();
        var requester = new RequesterSideConnection.Requester(
                directive.resumes(), directive.token(), state.requestIds().last());
        switch (dependencies.resolver().resolve(directive.request(), turn.locale(), waitingSkills(), state)) {
            case TaskProviderResolver.Ended(TaskCompletion completion) ->
                endConnection(
                        new RequesterSideConnection(
                                id, TaskOrigin.SKILL, directive.request(), false, null, requester, "", false),
                        new TaskOutcome(completion.succeeded() ? State.COMPLETED : State.REFUSED, completion));
            case TaskProviderResolver.Found provider -> {
                String question = prompts()
                        .handover(
                                state.skill().name(turn.locale()),
                                provider.skill().name(turn.locale()));
                askUser(provider.connect(id, TaskOrigin.SKILL, directive.request(), requester, question));
            }
        }
    }

    private void askUser(RequesterSideConnection connection) {
        if (!connection.askedTwice()) {
            ConnectionStatePublisher.record(connection, State.ASKING, null, state);
        }
        storeConnection(connection);
        result.addReply(state.skill().dialogs(turn.locale()).askYesOrNo(requireNonNull(connection.question())));
    }

    private void handleUserAnswer(RequesterSideConnection connection, Input input, TurnSession.Stored session) {
        YesNoAnswer answer = state.skill().dialogs(turn.locale()).understandYesOrNo(input, state.now());
        RequesterSideConnection.Requester requester = connection.requester();
        if (answer == YesNoAnswer.YES) {
            accept(connection);
            return;
        }
        if (answer == YesNoAnswer.UNCLEAR && !connection.askedTwice() && requester != null) {
            askUser(connection.askedAgain());
            return;
        }
        endConnection(
                connection,
                new TaskOutcome(State.DECLINED, TaskCompletion.of(204, "The user did not want the connection.")));
        if (requester == null && answer != YesNoAnswer.NO) {
            // The user has ignored a timer's offer and said something else, which is meant for the skill.
            callSkill(turn.input(), session);
        } else if (requester == null || !requester.resumes()) {
            result.addReply(Reply.say(prompts().declined()));
        }
    }

    private void accept(RequesterSideConnection asked) {
        RequesterSideConnection connection = asked.accepted();
        ConnectionStatePublisher.record(connection, State.RUNNING, null, state);
        Input launch = connection.request().toLaunchEvent();
        if (state.user().equals(connection.provider())) {
            state.removeConversation();
            turn = turn.withInput(launch);
            launchTask(new ProviderSideConnection(
                    connection.id(),
                    requireNonNull(connection.request().task()),
                    connection.direct(),
                    List.of(),
                    connection,
                    null));
        } else {
            forwardToProvider(connection, launch);
        }
    }

    private void forwardToProvider(RequesterSideConnection connection, Input input) {
        TakeProviderTurn.Served served =
                dependencies.providers().sendTurn(connection, turn.withInput(input), waitingSkills(), state);
        result.addProviderReply(served.reply(), served.understood());
        if (served.end() == null) {
            storeConnection(connection);
        } else {
            endConnection(connection, served.end());
        }
    }

    private void endConnection(RequesterSideConnection connection, TaskOutcome outcome) {
        TaskCompletion completion = outcome.completion();
        ConnectionStatePublisher.record(connection, outcome.state(), completion, state);
        RequesterSideConnection.Requester requester = connection.requester();
        if (requester != null && requester.resumes()) {
            storeConnection(null);
            if (connection.hasStarted()) {
                result.addReply(Reply.say(prompts().returning(state.skill().name(turn.locale()))));
            }
            state.requestIds().fixNext(connection.id());
            callSkill(completion.toSessionResumedEvent(requester.token()), ownSession());
            return;
        }
        state.removeConversation();
        if (requester != null && !completion.succeeded()) {
            boolean invalidRequest = outcome.state() == State.REFUSED && completion.code() == 400;
            dependencies
                    .notifier()
                    .sendEvent(
                            turn.withInput(completion.toExceptionEvent(invalidRequest, requester.requestId())), state);
        }
        if (outcome.state() == State.FAILED || outcome.state() == State.REFUSED) {
            result.addReply(Reply.say(PlatformTexts.apology(turn.locale())));
        }
    }

    /** When a skill does its own task, there is no requester to end the connection, so the provider's side does it. */
    private void endTaskWithoutRequester(ProviderSideConnection task) {
        RequesterSideConnection connection = task.connectionToSelf();
        if (connection != null) {
            dependencies
                    .outcomes()
                    .afterTurn(task, result.lastSkillResult(), state)
                    .ifPresent(outcome -> {
                        ConnectionStatePublisher.record(connection, outcome.state(), outcome.completion(), state);
                        state.removeConversation();
                    });
        }
    }

    private void callSkill(Input input, TurnSession.Stored session) {
        handleSkillResult(responder.respond(turn.withInput(input), session, state));
    }

    private void storeConnection(@Nullable RequesterSideConnection connection) {
        state.setConversation(state.conversation().orElseThrow().change(next -> {
            next.connection = connection;
            next.expiresAt = expiry();
        }));
    }

    /**
     * Returns the ids of the skills that would wait for a new provider. The addressed skill is the last in the list.
     */
    private List<String> waitingSkills() {
        Stream<String> outer = assignedTask == null ? Stream.empty() : assignedTask.chain().stream();
        return Stream.concat(outer, Stream.of(state.user().skill().skillId())).toList();
    }

    private TurnSession.Stored ownSession() {
        return new TurnSession.Stored(thread, null, false);
    }

    private Instant expiry() {
        return state.now().toInstant().plus(dependencies.properties().idle());
    }

    private TaskPrompts prompts() {
        return new TaskPrompts(turn.locale());
    }
}

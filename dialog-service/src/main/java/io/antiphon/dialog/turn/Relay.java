package io.antiphon.dialog.turn;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.AssignedTask;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.OutgoingConnection;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.dialog.ConnectionStateChanged.State;
import io.antiphon.messages.dialog.TaskOrigin;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.tasks.StartConnectionDirective;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.taskdefinitions.TaskDefinition;
import io.antiphon.taskdefinitions.TaskPrompts;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes one turn between a skill and the provider that it has handed its user to. The connection is part of the requester's
 * conversation, so its end and the requester's resumption commit together, and once.
 */
final class Relay {
    /** The thread of a conversation that was begun for the user. Their next turn takes it up, on whichever channel. */
    static final String ANY_THREAD = "*";

    private static final int MOST_A_TURN = 10;

    private final Relays platform;
    private final Exchange exchange;
    private final UnitOfWork work;
    private final @Nullable String thread;
    private final Handovers handovers;
    private final Duty duty;
    private final Said said = new Said();
    private Turn turn;
    private @Nullable AssignedTask assignedTask;

    private @Nullable TurnResult skills;
    private TurnResult.@Nullable Understood understood;
    private @Nullable String sessionId;
    private int started;
    private boolean relayed;

    Relay(Relays platform, Exchange exchange, Turn turn, @Nullable String thread, UnitOfWork work) {
        this.platform = platform;
        this.exchange = exchange;
        this.turn = turn;
        this.thread = thread;
        this.work = work;
        this.handovers = new Handovers(platform, exchange, work);
        this.duty = new Duty(platform.providers(), exchange);
    }

    /** A turn on the skill's own route. */
    TurnResult take(TurnSession.Stored session) {
        step(session);
        closeOwn();
        return result();
    }

    /** A turn of a task that another skill has asked this one for. */
    ServeTask.Served serve(AssignedTask given) {
        boolean launching =
                turn.input() instanceof Input.Event event && event.name().equals(Input.Event.TASK);
        Optional<ServeTask.Served> settled = duty.settled(given, open().map(Conversation::assignment), launching);
        if (settled.isPresent()) {
            return settled.get();
        }
        if (launching) {
            launch(given);
        } else {
            step(new TurnSession.Stored(thread, null, false));
        }
        Optional<Duty.End> end = duty.end(given);
        end.ifPresent(how -> exchange.keep(
                Conversation.forConnection(turn, thread, expiry()).with(given.completed(how.completion()))));
        // An apology is for the requester to make.
        return new ServeTask.Served(
                skills != null && skills.error() != null ? Reply.silence() : said.whole(end.isEmpty()),
                understood,
                end.orElse(null));
    }

    /** A task that no skill has asked for. */
    TurnResult start(String id, TaskOrigin taskOrigin, TaskRequest request, Providers.Resolution resolution) {
        if (resolution instanceof Providers.Found) {
            platform.end(exchange, Input.SessionEnded.Reason.USER_LEFT, work);
            exchange.keep(Conversation.forConnection(turn, thread, expiry()));
        }
        switch (resolution) {
            case Providers.Ended(TaskCompletion how) ->
                handovers.moved(
                        new OutgoingConnection(id, taskOrigin, request, false, null, null, null, false),
                        State.REFUSED,
                        how);
            case Providers.Found found -> {
                OutgoingConnection outgoingConnection = handover(
                        id,
                        taskOrigin,
                        request,
                        found,
                        null,
                        words().offer(
                                        TaskDefinition.title(found.definition().titles(), turn.locale()),
                                        found.skill().name(turn.locale())));
                if (taskOrigin == TaskOrigin.TIMER) {
                    ask(outgoingConnection);
                    handovers.moved(outgoingConnection, State.ASKING, null);
                } else {
                    accept(outgoingConnection);
                }
            }
        }
        closeOwn();
        exchange.conversation()
                .filter(any -> resolution instanceof Providers.Found)
                .ifPresent(
                        begun -> exchange.keep(begun.repeating(said.whole(true).speech())));
        return result();
    }

    private void step(TurnSession.Stored session) {
        Optional<Conversation> begun = takeUp();
        Speech waiting = begun.map(Conversation::reprompt).orElse(null);
        if (turn.input() instanceof Input.Launch && waiting != null) {
            // They have only opened their chat, to see what is waiting there.
            said.add(Reply.ask(waiting));
            turn = turn.withLocale(begun.orElseThrow().locale());
            return;
        }
        Optional<Conversation> open = open().filter(
                        any -> !(turn.input() instanceof Input.Launch || turn.input() instanceof Input.SessionEnded));
        assignedTask = open.map(Conversation::assignment).orElse(null);
        OutgoingConnection outgoingConnection = open.map(Conversation::handover).orElse(null);
        if (outgoingConnection != null) {
            relay(open.orElseThrow(), outgoingConnection, session);
            return;
        }
        if (open.isEmpty()) {
            exchange.conversation()
                    .filter(stored -> isExpired(stored) || !isFromElsewhere())
                    .ifPresent(handovers::abandon);
        }
        hear(turn.input(), session);
    }

    /** Moves a conversation that was begun for the user to this turn's thread. */
    private Optional<Conversation> takeUp() {
        Optional<Conversation> begun = exchange.conversation()
                .filter(stored -> !isInTheBackground() && ANY_THREAD.equals(stored.thread()) && !isExpired(stored));
        begun.ifPresent(stored -> exchange.keep(stored.takenUpBy(turn, thread)));
        return begun;
    }

    private void relay(Conversation open, OutgoingConnection outgoingConnection, TurnSession.Stored session) {
        relayed = true;
        sessionId = open.id();
        turn = turn.withLocale(TurnLocale.of(turn, Optional.of(open), exchange));
        if (isInTheBackground()) {
            // It is no answer, and it is not for the provider, which would take it for the platform's word.
            said.add(Reply.silence());
            return;
        }
        // What an agent has made of the words is the requester's intent, and means nothing to a provider.
        Input input =
                session.recognition() == null || session.recognition().words().isBlank()
                        ? turn.input()
                        : new Input.Text(session.recognition().words());
        if (outgoingConnection.question() == null) {
            forward(outgoingConnection, input);
        } else {
            answer(outgoingConnection, input, session);
        }
    }

    private boolean isInTheBackground() {
        return turn.input() instanceof Input.Event event
                && !List.of(Input.Event.NO_INPUT, Choices.SELECTED).contains(event.name());
    }

    /** What ends another thread, or a client does by itself there, leaves this one alone. */
    private boolean isFromElsewhere() {
        return open().isEmpty()
                && (turn.input() instanceof Input.SessionEnded
                        || (turn.input() instanceof Input.Event event
                                && event.name().startsWith(Input.Event.OF_A_CHANNEL)));
    }

    private boolean isExpired(Conversation stored) {
        return stored.isExpired(platform.clock().now());
    }

    private void answer(OutgoingConnection outgoingConnection, Input input, TurnSession.Stored session) {
        DialogManager.YesNoAnswer yesNoAnswer =
                exchange.skill().dialogs(turn.locale()).understandYesOrNo(input, exchange.now());
        if (yesNoAnswer == DialogManager.YesNoAnswer.YES) {
            accept(outgoingConnection);
            return;
        }
        if (yesNoAnswer == DialogManager.YesNoAnswer.UNCLEAR
                && !outgoingConnection.askedTwice()
                && outgoingConnection.requester() != null) {
            ask(outgoingConnection.askedAgain());
            return;
        }
        end(outgoingConnection, State.DECLINED, TaskCompletion.of(204, "The user did not want the connection."));
        if (outgoingConnection.requester() == null && yesNoAnswer != DialogManager.YesNoAnswer.NO) {
            hear(turn.input(), session);
        } else if (outgoingConnection.requester() == null
                || !outgoingConnection.requester().resumes()) {
            said.add(Reply.say(words().declined()));
        }
    }

    /** Puts an input to the skill itself, and acts on any directive in its reply. */
    private void hear(Input input, TurnSession.Stored session) {
        TurnResult result = platform.conversations().take(turn.withInput(input), session, exchange, work);
        exchange.conversation()
                .filter(any -> assignedTask != null)
                .ifPresent(conversation -> exchange.keep(conversation.with(assignedTask)));
        skills = result;
        understood = understood == null ? result.understood() : understood;
        sessionId = result.sessionId();
        turn = turn.withLocale(result.locale());
        said.add(result.reply());
        relayed |= result.reply().attachments().stream().anyMatch(StartConnectionDirective::isConnectionDirective);
        duty.note(result);
        StartConnectionDirective.findIn(result.reply())
                .filter(any -> open().isPresent())
                .ifPresent(this::request);
    }

    private void request(StartConnectionDirective start) {
        if (++started > MOST_A_TURN) {
            // It asks again each time that it is refused.
            platform.end(exchange, Input.SessionEnded.Reason.ERROR, work);
            return;
        }
        String id = UUID.randomUUID().toString();
        var requester = new OutgoingConnection.Requester(start.resumes(), start.token(), exchange.lastRequestId());
        switch (platform.providers().resolve(start.request(), exchange, turn.locale(), chain())) {
            case Providers.Ended(TaskCompletion how) ->
                end(
                        new OutgoingConnection(
                                id, TaskOrigin.SKILL, start.request(), false, null, requester, "", false),
                        how.succeeded() ? State.COMPLETED : State.REFUSED,
                        how);
            case Providers.Found found -> {
                OutgoingConnection outgoingConnection = handover(
                        id,
                        TaskOrigin.SKILL,
                        start.request(),
                        found,
                        requester,
                        words().handover(
                                        exchange.skill().name(turn.locale()),
                                        found.skill().name(turn.locale())));
                handovers.moved(outgoingConnection, State.ASKING, null);
                ask(outgoingConnection);
            }
        }
    }

    private void ask(OutgoingConnection outgoingConnection) {
        hold(outgoingConnection);
        said.add(exchange.skill().dialogs(turn.locale()).askYesOrNo(requireNonNull(outgoingConnection.question())));
    }

    private void accept(OutgoingConnection asked) {
        OutgoingConnection outgoingConnection = asked.accepted();
        handovers.moved(outgoingConnection, State.RUNNING, null);
        if (exchange.state().user().equals(outgoingConnection.provider())) {
            exchange.keep(null);
            turn = turn.withInput(outgoingConnection.request().toLaunchEvent());
            launch(new AssignedTask(
                    outgoingConnection.id(),
                    requireNonNull(outgoingConnection.request().task()),
                    outgoingConnection.direct(),
                    List.of(),
                    outgoingConnection,
                    null));
        } else {
            forward(outgoingConnection, outgoingConnection.request().toLaunchEvent());
        }
    }

    private void launch(AssignedTask given) {
        platform.end(exchange, Input.SessionEnded.Reason.USER_LEFT, work);
        assignedTask = given;
        hear(turn.input(), new TurnSession.Stored(thread, null, false));
    }

    private void forward(OutgoingConnection outgoingConnection, Input input) {
        ServeTask.Served served = handovers.ask(outgoingConnection, turn.withInput(input), chain());
        understood = understood == null ? served.understood() : understood;
        said.add(served.reply());
        if (served.end() == null) {
            hold(outgoingConnection);
        } else {
            end(outgoingConnection, served.end().state(), served.end().completion());
        }
    }

    private void end(OutgoingConnection outgoingConnection, State state, TaskCompletion how) {
        handovers.moved(outgoingConnection, state, how);
        OutgoingConnection.Requester requester = outgoingConnection.requester();
        if (requester != null && requester.resumes()) {
            hold(null);
            if (outgoingConnection.question() == null) {
                said.add(Reply.say(words().returning(exchange.skill().name(turn.locale()))));
            }
            exchange.nameNextRequest(outgoingConnection.id());
            hear(how.toSessionResumedEvent(requester.token()), new TurnSession.Stored(thread, null, false));
            return;
        }
        exchange.keep(null);
        if (requester != null && !how.succeeded()) {
            exchange.notice(turn.withInput(
                    how.toExceptionEvent(state == State.REFUSED && how.code() == 400, requester.requestId())));
        }
        if (state == State.FAILED || state == State.REFUSED) {
            said.add(Reply.say(PlatformTexts.apology(turn.locale())));
        }
    }

    /** With no requester, the provider's side ends the connection. */
    private void closeOwn() {
        AssignedTask task = assignedTask;
        OutgoingConnection own = task == null ? null : task.own();
        if (task != null && own != null) {
            duty.end(task).ifPresent(end -> {
                handovers.moved(own, end.state(), end.completion());
                exchange.keep(null);
            });
        }
    }

    private TurnResult result() {
        if (!relayed && skills != null && assignedTask == null) {
            return skills;
        }
        boolean goesOn = exchange.conversation().isPresent();
        return new TurnResult(
                said.whole(goesOn),
                turn.locale(),
                exchange.conversation().map(Conversation::id).orElse(sessionId),
                !goesOn,
                null,
                understood,
                skills == null ? null : skills.entities(),
                exchange.progress(),
                skills == null ? null : skills.error(),
                skills == null ? List.of() : skills.trace());
    }

    private OutgoingConnection handover(
            String id,
            TaskOrigin taskOrigin,
            TaskRequest request,
            Providers.Found found,
            OutgoingConnection.@Nullable Requester requester,
            String question) {
        relayed = true;
        return new OutgoingConnection(
                id,
                taskOrigin,
                new TaskRequest(request.task(), found.user().skill().skillId(), request.input()),
                request.providerId() != null || !requireNonNull(request.task()).builtIn(),
                found.user(),
                requester,
                question,
                false);
    }

    private List<String> chain() {
        return Stream.concat(
                        Stream.ofNullable(assignedTask).flatMap(task -> task.chain().stream()),
                        Stream.of(exchange.state().user().skill().skillId()))
                .toList();
    }

    private void hold(@Nullable OutgoingConnection outgoingConnection) {
        exchange.keep(
                exchange.conversation().orElseThrow().with(outgoingConnection).until(expiry()));
    }

    private Optional<Conversation> open() {
        return exchange.conversation().filter(stored -> !isExpired(stored) && Objects.equals(stored.thread(), thread));
    }

    private Instant expiry() {
        return platform.clock().now().plus(platform.properties().idle());
    }

    private TaskPrompts words() {
        return new TaskPrompts(turn.locale());
    }
}

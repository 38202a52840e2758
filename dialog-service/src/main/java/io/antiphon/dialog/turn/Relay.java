package io.antiphon.dialog.turn;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SkillError;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.Assignment;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.Handover;
import io.antiphon.dialogmodel.Dialogs;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.ConnectionMoved;
import io.antiphon.messages.dialog.ConnectionMoved.State;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.Way;
import io.antiphon.messaging.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.tasking.Completion;
import io.antiphon.tasking.StartConnection;
import io.antiphon.tasking.TaskDefinition;
import io.antiphon.tasking.TaskRequest;
import io.antiphon.tasking.TaskWords;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Takes one turn between a skill and the provider that it has handed its user to. The connection is part of the requester's
 * conversation, so its end and the requester's resumption commit together, and once.
 */
final class Relay {
    /** The thread of a conversation that was begun for the user. Their next turn takes it up, on whichever channel. */
    static final String ANY_THREAD = "*";

    private static final int MOST_A_TURN = 10;
    private static final Completion NOT_LINKED =
            Completion.of(227, "The user has no account linked with the provider.");

    private final Relays platform;
    private final Exchange exchange;
    private final Work work;
    private final @Nullable String thread;
    private final Said said = new Said();
    private Turn turn;
    private @Nullable Assignment assignment;
    private @Nullable Completion completion;
    private @Nullable TurnResult skills;
    private TurnResult.@Nullable Understood understood;
    private @Nullable String sessionId;
    private int started;
    private boolean relayed;

    Relay(Relays platform, Exchange exchange, Turn turn, @Nullable String thread, Work work) {
        this.platform = platform;
        this.exchange = exchange;
        this.turn = turn;
        this.thread = thread;
        this.work = work;
    }

    /** A turn on the skill's own route. */
    TurnResult take(Session.Stored session) {
        step(session);
        if (assignment != null && assignment.own() != null) {
            closeOwn(assignment, assignment.own());
        }
        return result();
    }

    /** A turn of a task that another skill has asked this one for. */
    ServeTask.Served serve(Assignment given) {
        Assignment held = open().map(Conversation::assignment).orElse(null);
        if (held != null && held.completion() != null) {
            return new ServeTask.Served(Reply.silence(), null, held.completion(), false);
        }
        if (turn.input() instanceof Input.Event event && event.name().equals(Input.Event.TASK)) {
            // A skill that runs here asks for the account itself, when it needs one.
            if (!given.direct()
                    && exchange.skill().isRemote()
                    && exchange.skill().accountLinking().isPresent()
                    && exchange.accessToken() == null) {
                return new ServeTask.Served(Reply.silence(), null, NOT_LINKED, true);
            }
            launch(given);
        } else if (held == null) {
            return new ServeTask.Served(
                    Reply.silence(), null, Completion.of(500, "The provider's conversation has ended."), true);
        } else {
            step(new Session.Stored(thread, null, false));
        }
        Optional<Completion> end = outcome(given);
        end.ifPresent(how -> exchange.keep(
                Conversation.unknownToSkill(turn, thread, expiry()).with(given.completed(how))));
        // An apology is for the requester to make.
        return new ServeTask.Served(
                skills != null && skills.error() != null ? Reply.silence() : said.whole(end.isEmpty()),
                understood,
                end.orElse(null),
                end.isPresent() && !end.get().equals(completion));
    }

    /** A task that no skill has asked for. */
    TurnResult start(String id, Way way, TaskRequest request, Providers.Resolution resolution) {
        if (resolution instanceof Providers.Found) {
            platform.end(exchange, Input.SessionEnded.Reason.USER_LEFT, work);
            exchange.keep(Conversation.unknownToSkill(turn, thread, expiry()));
        }
        switch (resolution) {
            case Providers.Ended(Completion how) ->
                moved(new Handover(id, way, request, false, null, null, null, false), State.REFUSED, how);
            case Providers.Found found -> {
                Handover handover = handover(
                        id,
                        way,
                        request,
                        found,
                        null,
                        words().offer(
                                        TaskDefinition.title(found.definition().titles(), turn.locale()),
                                        found.skill().name(turn.locale())));
                if (way == Way.TIMER) {
                    ask(handover);
                    moved(handover, State.ASKING, null);
                } else {
                    accept(handover);
                }
            }
        }
        if (assignment != null && assignment.own() != null) {
            closeOwn(assignment, assignment.own());
        }
        return result();
    }

    /** Ends the connections of a conversation that its user has left. A requester still resumes, though nobody hears it. */
    void abandon(Conversation conversation) {
        var why = Completion.of(500, "The user left before the task was done.");
        Optional.ofNullable(conversation.assignment())
                .map(Assignment::own)
                .ifPresent(own -> moved(own, State.ABANDONED, why));
        Handover handover = conversation.handover();
        if (handover == null) {
            return;
        }
        if (handover.question() == null) {
            platform.requests()
                    .tell(
                            serving(handover, new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null)),
                            Duration.ofSeconds(20));
        }
        Completion how = handover.question() == null ? why : Completion.of(204, "The user did not answer.");
        moved(handover, State.ABANDONED, how);
        Handover.Requester requester = handover.requester();
        Conversation left = conversation.with((Handover) null).with((Assignment) null);
        if (requester != null && requester.resumes()) {
            exchange.keep(exchange.resumeUnheard(left, how.asResumption(requester.token())));
        } else {
            Optional.ofNullable(requester)
                    .ifPresent(any ->
                            exchange.notice(conversation.turn(turn.userId(), how.asException(false, any.requestId()))));
            exchange.keep(null);
        }
    }

    private void step(Session.Stored session) {
        exchange.conversation()
                .filter(stored -> ANY_THREAD.equals(stored.thread())
                        && !stored.isExpired(platform.clock().now()))
                .ifPresent(stored -> exchange.keep(stored.takenUpBy(turn, thread)));
        Optional<Conversation> open = open().filter(
                        any -> !(turn.input() instanceof Input.Launch || turn.input() instanceof Input.SessionEnded));
        assignment = open.map(Conversation::assignment).orElse(null);
        Handover handover = open.map(Conversation::handover).orElse(null);
        if (handover == null) {
            // What ends another thread, or a client does by itself there, leaves this one alone.
            boolean elsewhere = open().isEmpty()
                    && (turn.input() instanceof Input.SessionEnded
                            || (turn.input() instanceof Input.Event event
                                    && event.name().startsWith(Input.Event.OF_A_CHANNEL)));
            if (open.isEmpty()
                    && (!elsewhere
                            || exchange.conversation()
                                    .filter(stored ->
                                            stored.isExpired(platform.clock().now()))
                                    .isPresent())) {
                exchange.conversation().ifPresent(this::abandon);
            }
            hear(turn.input(), session);
            return;
        }
        relayed = true;
        sessionId = open.get().id();
        turn = turn.withLocale(TurnLocale.of(turn, open, exchange));
        // What an agent has made of the words is the requester's intent, and means nothing to a provider.
        Input input =
                session.recognition() == null || session.recognition().words().isBlank()
                        ? turn.input()
                        : new Input.Text(session.recognition().words());
        if (handover.question() == null) {
            forward(handover, input);
        } else {
            answer(handover, input, session);
        }
    }

    private void answer(Handover handover, Input input, Session.Stored session) {
        Dialogs.Verdict verdict = exchange.skill().dialogs(turn.locale()).verdict(input, exchange.now());
        if (verdict == Dialogs.Verdict.YES) {
            accept(handover);
            return;
        }
        if (verdict == Dialogs.Verdict.UNCLEAR && !handover.askedTwice() && handover.requester() != null) {
            ask(handover.askedAgain());
            return;
        }
        end(handover, State.DECLINED, Completion.of(204, "The user did not want the connection."));
        if (handover.requester() == null && verdict != Dialogs.Verdict.NO) {
            hear(turn.input(), session);
        } else if (handover.requester() == null || !handover.requester().resumes()) {
            said.add(Reply.say(words().declined()));
        }
    }

    /** Puts an input to the skill itself, and acts on any directive in its reply. */
    private void hear(Input input, Session.Stored session) {
        TurnResult result = platform.conversations().take(turn.withInput(input), session, exchange, work);
        exchange.conversation()
                .filter(any -> assignment != null)
                .ifPresent(conversation -> exchange.keep(conversation.with(assignment)));
        skills = result;
        understood = understood == null ? result.understood() : understood;
        sessionId = result.sessionId();
        turn = turn.withLocale(result.locale());
        said.add(result.reply());
        relayed |= result.reply().attachments().stream().anyMatch(StartConnection::isAboutATask);
        Completion.in(result.reply()).ifPresent(given -> completion = given);
        StartConnection.in(result.reply()).ifPresent(this::request);
    }

    private void request(StartConnection start) {
        if (++started > MOST_A_TURN) {
            // It asks again each time that it is refused.
            platform.end(exchange, Input.SessionEnded.Reason.ERROR, work);
            return;
        }
        String id = UUID.randomUUID().toString();
        var requester = new Handover.Requester(start.resumes(), start.token(), exchange.lastRequestId());
        switch (platform.providers().resolve(start.request(), exchange, turn.locale(), chain())) {
            case Providers.Ended(Completion how) ->
                end(
                        new Handover(id, Way.SKILL, start.request(), false, null, requester, "", false),
                        how.succeeded() ? State.COMPLETED : State.REFUSED,
                        how);
            case Providers.Found found -> {
                Handover handover = handover(
                        id,
                        Way.SKILL,
                        start.request(),
                        found,
                        requester,
                        words().handover(
                                        exchange.skill().name(turn.locale()),
                                        found.skill().name(turn.locale())));
                moved(handover, State.ASKING, null);
                ask(handover);
            }
        }
    }

    private void ask(Handover handover) {
        hold(handover);
        said.add(exchange.skill().dialogs(turn.locale()).yesOrNo(requireNonNull(handover.question())));
    }

    private void accept(Handover asked) {
        Handover handover = asked.accepted();
        moved(handover, State.RUNNING, null);
        if (exchange.state().user().equals(handover.provider())) {
            exchange.keep(null);
            turn = turn.withInput(handover.request().asLaunch());
            launch(new Assignment(
                    handover.id(),
                    requireNonNull(handover.request().task()),
                    handover.direct(),
                    List.of(),
                    handover,
                    null));
        } else {
            forward(handover, handover.request().asLaunch());
        }
    }

    private void launch(Assignment given) {
        platform.end(exchange, Input.SessionEnded.Reason.USER_LEFT, work);
        assignment = given;
        hear(turn.input(), new Session.Stored(thread, null, false));
    }

    /** A third of the time is left for the requester to resume in. If we cannot tell how it went, the whole turn fails. */
    private void forward(Handover handover, Input input) {
        ServeTask.Served served;
        try {
            served = platform.requests()
                    .ask(
                            serving(handover, input),
                            exchange.commandId("serve " + handover.id()),
                            exchange.timeLeft().multipliedBy(2).dividedBy(3),
                            Speech.class,
                            work::tellCaller);
        } catch (Refusal refusal) {
            if (refusal.status() == 503 || refusal.status() == 504) {
                throw refusal;
            }
            served = new ServeTask.Served(
                    Reply.silence(),
                    null,
                    refusal.status() == 404
                            ? Completion.of(404, "The provider has been removed.")
                            : Completion.of(500, "The provider cannot be called."),
                    true);
        }
        understood = understood == null ? served.understood() : understood;
        said.add(served.reply());
        if (served.completion() == null) {
            hold(handover);
        } else {
            end(handover, served.failed() ? State.FAILED : State.COMPLETED, served.completion());
        }
    }

    private void end(Handover handover, State state, Completion how) {
        moved(handover, state, how);
        Handover.Requester requester = handover.requester();
        if (requester != null && requester.resumes()) {
            hold(null);
            if (handover.question() == null) {
                said.add(Reply.say(words().returning(exchange.skill().name(turn.locale()))));
            }
            hear(how.asResumption(requester.token()), new Session.Stored(thread, null, false));
            return;
        }
        exchange.keep(null);
        if (requester != null && !how.succeeded()) {
            exchange.notice(turn.withInput(
                    how.asException(state == State.REFUSED && how.code() == 400, requester.requestId())));
        }
        if (state == State.FAILED || state == State.REFUSED) {
            said.add(Reply.say(TurnResult.apology(turn.locale())));
        }
    }

    /** How the task that this skill is doing has ended with this turn, if it has. */
    private Optional<Completion> outcome(Assignment task) {
        if (completion != null) {
            return Optional.of(platform.providers().checked(completion, task, exchange.skill()));
        }
        if (skills != null && skills.error() != null) {
            exchange.keep(null);
            return Optional.of(Completion.of(
                    500,
                    skills.error().type() == SkillError.Type.ENDPOINT_TIMEOUT
                            ? "The provider did not answer in time."
                            : "The provider failed."));
        }
        boolean wantsAccount =
                !said.whole(false).all(Attachment.AccountLinkCard.class).isEmpty();
        return exchange.conversation().isPresent()
                ? Optional.empty()
                : Optional.of(
                        wantsAccount
                                ? NOT_LINKED
                                : Completion.of(
                                        500, "The provider ended its conversation without completing the task."));
    }

    private void closeOwn(Assignment task, Handover own) {
        outcome(task).ifPresent(how -> {
            moved(own, how.equals(completion) ? State.COMPLETED : State.FAILED, how);
            exchange.keep(null);
            relayed = true;
        });
    }

    private TurnResult result() {
        if (!relayed && skills != null && assignment == null) {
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
                skills == null ? null : skills.error());
    }

    private Handover handover(
            String id,
            Way way,
            TaskRequest request,
            Providers.Found found,
            Handover.@Nullable Requester requester,
            String question) {
        relayed = true;
        return new Handover(
                id,
                way,
                new TaskRequest(request.task(), found.user().skill().skillId(), request.input()),
                request.providerId() != null || !requireNonNull(request.task()).builtIn(),
                found.user(),
                requester,
                question,
                false);
    }

    private ServeTask serving(Handover handover, Input input) {
        UserRef provider = requireNonNull(handover.provider());
        return new ServeTask(
                provider,
                new Assignment(
                        handover.id(),
                        requireNonNull(handover.request().task()),
                        handover.direct(),
                        chain(),
                        null,
                        null),
                new Turn(turn.channel(), provider.userId(), turn.locale(), turn.device(), input, null));
    }

    private List<String> chain() {
        return Stream.concat(
                        Stream.ofNullable(assignment).flatMap(task -> task.chain().stream()),
                        Stream.of(exchange.state().user().skill().skillId()))
                .toList();
    }

    private void hold(@Nullable Handover handover) {
        exchange.keep(exchange.conversation().orElseThrow().with(handover).until(expiry()));
    }

    private Optional<Conversation> open() {
        return exchange.conversation()
                .filter(stored -> !stored.isExpired(platform.clock().now()) && Objects.equals(stored.thread(), thread));
    }

    private void moved(Handover handover, State state, @Nullable Completion how) {
        TaskRequest request = handover.request();
        // An input that was refused may be of any size.
        work.publish(new ConnectionMoved(
                exchange.state().user(),
                handover.id(),
                handover.way(),
                handover.provider() == null
                        ? new TaskRequest(request.task(), request.providerId(), JsonNodeFactory.instance.nullNode())
                        : request,
                state,
                platform.clock().now(),
                how));
    }

    private Instant expiry() {
        return platform.clock().now().plus(platform.properties().idle());
    }

    private TaskWords words() {
        return new TaskWords(turn.locale());
    }
}

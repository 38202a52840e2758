package io.antiphon.dialog.turn;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.Assignment;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.Handover;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.ConnectionMoved;
import io.antiphon.messages.dialog.ConnectionMoved.State;
import io.antiphon.messages.dialog.Inspection;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.messages.tasks.Completion;
import io.antiphon.messages.tasks.TaskRequest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** The requester's side of its connections, as far as that reaches outside its conversation: the provider, and the history. */
record Handovers(Relays platform, Exchange exchange, Work work) {
    private static final Duration TO_HEAR_OF_AN_END = Duration.ofSeconds(20);

    void moved(Handover handover, State state, @Nullable Completion how) {
        TaskRequest request = handover.request();
        // An input that never reached a provider may be of any size.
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

    /** A third of the time is left for the requester to resume in. If we cannot tell how it went, the whole turn fails. */
    ServeTask.Served ask(Handover handover, Turn turn, List<String> chain) {
        return exchange.witness()
                .watch(
                        Inspection.Kind.PROVIDER,
                        "Provider "
                                + requireNonNull(handover.provider()).skill().skillId(),
                        turn.input(),
                        () -> served(handover, turn, chain),
                        ServeTask.Served::reply);
    }

    private ServeTask.Served served(Handover handover, Turn turn, List<String> chain) {
        try {
            return platform.requests()
                    .ask(
                            serving(handover, turn, chain),
                            exchange.commandId("serve " + handover.id()),
                            exchange.timeLeft().multipliedBy(2).dividedBy(3),
                            Speech.class,
                            work::tellCaller);
        } catch (Refusal refusal) {
            if (refusal.isUnanswered()) {
                throw refusal;
            }
            return ServeTask.Served.silent(
                    refusal.status() == 404
                            ? Duty.End.failed(404, "The provider has been removed.")
                            : Duty.End.failed(500, "The provider cannot be called."));
        }
    }

    /** Ends the connections of a conversation that its user has left. A requester still resumes, though nobody hears it. */
    void abandon(Conversation conversation) {
        var left = Completion.of(500, "The user left before the task was done.");
        Optional.ofNullable(conversation.assignment())
                .map(Assignment::own)
                .ifPresent(own -> moved(own, State.ABANDONED, left));
        Handover handover = conversation.handover();
        if (handover == null) {
            return;
        }
        String userId = exchange.state().user().userId();
        if (handover.question() == null) {
            platform.requests()
                    .tell(
                            serving(
                                    handover,
                                    conversation.turn(
                                            userId, new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null)),
                                    List.of()),
                            TO_HEAR_OF_AN_END);
        }
        Completion how = handover.question() == null ? left : Completion.of(204, "The user did not answer.");
        moved(handover, State.ABANDONED, how);
        Handover.Requester requester = handover.requester();
        exchange.keep(null);
        if (requester != null && requester.resumes()) {
            exchange.nameNextRequest(handover.id());
            exchange.keep(exchange.resumeUnheard(
                    conversation.with((Handover) null).with((Assignment) null), how.asResumption(requester.token())));
        } else if (requester != null) {
            exchange.notice(conversation.turn(userId, how.asException(false, requester.requestId())));
        }
    }

    private ServeTask serving(Handover handover, Turn turn, List<String> chain) {
        UserRef provider = requireNonNull(handover.provider());
        boolean samePartner = provider.skill()
                .partnerId()
                .equals(exchange.state().user().skill().partnerId());
        return new ServeTask(
                provider,
                new Assignment(
                        handover.id(), requireNonNull(handover.request().task()), handover.direct(), chain, null, null),
                new Turn(
                        turn.channel(),
                        provider.userId(),
                        turn.locale(),
                        samePartner
                                ? turn.device()
                                : new Device(null, turn.device().abilities()),
                        turn.input(),
                        null));
    }
}

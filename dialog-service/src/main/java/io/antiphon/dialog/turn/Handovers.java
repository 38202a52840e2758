package io.antiphon.dialog.turn;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.AssignedTask;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.OutgoingConnection;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.ConnectionStateChanged;
import io.antiphon.messages.dialog.ConnectionStateChanged.State;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.tasks.TaskCompletion;
import io.antiphon.messages.tasks.TaskRequest;
import io.antiphon.messaging.UnitOfWork;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** The requester's side of its connections, as far as that reaches outside its conversation: the provider, and the history. */
record Handovers(Relays platform, Exchange exchange, UnitOfWork work) {
    private static final Duration TO_HEAR_OF_AN_END = Duration.ofSeconds(20);

    void moved(OutgoingConnection outgoingConnection, State state, @Nullable TaskCompletion how) {
        TaskRequest request = outgoingConnection.request();
        // An input that never reached a provider may be of any size.
        work.publish(new ConnectionStateChanged(
                exchange.state().user(),
                outgoingConnection.id(),
                outgoingConnection.way(),
                outgoingConnection.provider() == null
                        ? new TaskRequest(request.task(), request.providerId(), JsonNodeFactory.instance.nullNode())
                        : request,
                state,
                platform.clock().now(),
                how));
    }

    /** A third of the time is left for the requester to resume in. If we cannot tell how it went, the whole turn fails. */
    ServeTask.Served ask(OutgoingConnection outgoingConnection, Turn turn, List<String> chain) {
        return exchange.witness()
                .record(
                        TurnInspection.Kind.PROVIDER,
                        "Provider "
                                + requireNonNull(outgoingConnection.provider())
                                        .skill()
                                        .skillId(),
                        turn.input(),
                        () -> served(outgoingConnection, turn, chain),
                        ServeTask.Served::reply);
    }

    private ServeTask.Served served(OutgoingConnection outgoingConnection, Turn turn, List<String> chain) {
        try {
            return platform.requests()
                    .send(
                            serving(outgoingConnection, turn, chain),
                            exchange.commandId("serve " + outgoingConnection.id()),
                            exchange.timeLeft().multipliedBy(2).dividedBy(3),
                            Speech.class,
                            work::sendProgress);
        } catch (ServiceException serviceException) {
            if (serviceException.isUnanswered()) {
                throw serviceException;
            }
            return ServeTask.Served.silent(
                    serviceException.status() == 404
                            ? Duty.End.failed(404, "The provider has been removed.")
                            : Duty.End.failed(500, "The provider cannot be called."));
        }
    }

    /** Ends the connections of a conversation that its user has left. A requester still resumes, though nobody hears it. */
    void abandon(Conversation conversation) {
        var left = TaskCompletion.of(500, "The user left before the task was done.");
        Optional.ofNullable(conversation.assignment())
                .map(AssignedTask::own)
                .ifPresent(own -> moved(own, State.ABANDONED, left));
        OutgoingConnection outgoingConnection = conversation.handover();
        if (outgoingConnection == null) {
            return;
        }
        String userId = exchange.state().user().userId();
        if (outgoingConnection.question() == null) {
            platform.requests()
                    .sendWithoutReply(
                            serving(
                                    outgoingConnection,
                                    conversation.createTurn(
                                            userId, new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null)),
                                    List.of()),
                            TO_HEAR_OF_AN_END);
        }
        TaskCompletion how =
                outgoingConnection.question() == null ? left : TaskCompletion.of(204, "The user did not answer.");
        moved(outgoingConnection, State.ABANDONED, how);
        OutgoingConnection.Requester requester = outgoingConnection.requester();
        exchange.keep(null);
        if (requester != null && requester.resumes()) {
            exchange.nameNextRequest(outgoingConnection.id());
            exchange.keep(exchange.resumeUnheard(
                    conversation.with((OutgoingConnection) null).with((AssignedTask) null),
                    how.toSessionResumedEvent(requester.token())));
        } else if (requester != null) {
            exchange.notice(conversation.createTurn(userId, how.toExceptionEvent(false, requester.requestId())));
        }
    }

    private ServeTask serving(OutgoingConnection outgoingConnection, Turn turn, List<String> chain) {
        UserRef provider = requireNonNull(outgoingConnection.provider());
        boolean samePartner = provider.skill()
                .partnerId()
                .equals(exchange.state().user().skill().partnerId());
        return new ServeTask(
                provider,
                new AssignedTask(
                        outgoingConnection.id(),
                        requireNonNull(outgoingConnection.request().task()),
                        outgoingConnection.direct(),
                        chain,
                        null,
                        null),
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

package io.antiphon.dialog.connection;

import static java.util.Objects.requireNonNull;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.ProviderSideConnection;
import io.antiphon.dialog.user.RequesterSideConnection;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messaging.RequestSender;
import java.time.Duration;
import java.util.List;
import org.springframework.stereotype.Component;

/** Sends turns from the requester's side of a connection to the provider, through Kafka. */
@Component
class ProviderTurnClient {

    private static final Duration SESSION_END_TIMEOUT = Duration.ofSeconds(20);

    private final RequestSender requests;

    ProviderTurnClient(RequestSender requests) {
        this.requests = requests;
    }

    /** Returns the provider's reply. If it is unknown whether the provider ran, this throws and the whole turn fails. */
    TakeProviderTurn.Served sendTurn(
            RequesterSideConnection connection, Turn turn, List<String> waitingSkills, TurnState state) {
        TakeProviderTurn request = createRequest(connection, turn, waitingSkills, state);
        return state.recorder()
                .record(
                        TurnInspection.Kind.PROVIDER,
                        "Provider " + request.user().skill().skillId(),
                        turn.input(),
                        () -> send(request, state),
                        TakeProviderTurn.Served::reply);
    }

    /** Tells the provider that the user has left, without waiting for its answer. */
    void sendSessionEnded(RequesterSideConnection connection, Conversation conversation, TurnState state) {
        Turn ended = conversation.createTurn(
                state.user().userId(), new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null));
        requests.sendWithoutReply(createRequest(connection, ended, List.of(), state), SESSION_END_TIMEOUT);
    }

    private TakeProviderTurn.Served send(TakeProviderTurn request, TurnState state) {
        String idempotencyKey = state.commandId("serve " + request.assignment().connectionId());
        // A third of the time is left for the requester to resume.
        Duration timeout = state.timeLeft().multipliedBy(2).dividedBy(3);
        try {
            return requests.send(request, idempotencyKey, timeout, Speech.class, state.work()::sendProgress);
        } catch (ServiceException e) {
            if (e.isUnanswered()) {
                throw e;
            }
            return TakeProviderTurn.Served.withoutReply(
                    e.status() == 404
                            ? TaskOutcome.failed(404, "The provider has been removed.")
                            : TaskOutcome.failed(500, "The provider cannot be called."));
        }
    }

    private static TakeProviderTurn createRequest(
            RequesterSideConnection connection, Turn turn, List<String> waitingSkills, TurnState state) {
        UserRef provider = requireNonNull(connection.provider());
        // Another partner's skill learns what the device can do, but not the device's id.
        boolean samePartner =
                provider.skill().partnerId().equals(state.user().skill().partnerId());
        Device device =
                samePartner ? turn.device() : new Device(null, turn.device().abilities());
        return new TakeProviderTurn(
                provider,
                new ProviderSideConnection(
                        connection.id(),
                        requireNonNull(connection.request().task()),
                        connection.direct(),
                        waitingSkills,
                        null,
                        null),
                new Turn(turn.channel(), provider.userId(), turn.locale(), device, turn.input(), null));
    }
}

package io.antiphon.dialog.skillcall;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.state.TurnLocaleResolver;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.state.TurnStateStore;
import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.DeliverSkillEvent;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.Encryptor;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Delivers an event, such as "skill enabled" or "list item created", to a skill. It runs in order with the user's turns. */
@Component
class SkillEventRequestHandler {

    private final TurnStateStore states;
    private final SkillInvoker invoker;
    private final ErasureLog erasures;
    private final Encryptor encryptor;
    private final Clock clock;

    SkillEventRequestHandler(
            TurnStateStore states, SkillInvoker invoker, ErasureLog erasures, Encryptor encryptor, Clock clock) {
        this.states = states;
        this.invoker = invoker;
        this.erasures = erasures;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Handles
    Done deliver(DeliverSkillEvent request, UnitOfWork work) {
        if (erasures.erasedSince(request.subject(), request.createdAt())) {
            throw new ServiceException(404, "ERASED", "The event's user or skill has been erased.");
        }
        TurnState state = states.loadFollowingLink(request.user(), work);
        var turn = new Turn(
                TakeTurn.REST,
                state.user().userId(),
                TurnLocaleResolver.forEvent(state),
                Device.PLAIN,
                toInput(request, state),
                null);
        state.requestIds().fixNext(request.id());
        try {
            invoker.call(turn, null, state);
        } catch (SkillFailedException e) {
            throw new ServiceException(502, "SKILL_FAILED", e.error().message());
        }
        // After this event the user has been erased, so nothing may be stored for them.
        if (!request.event().type().equals(SkillEvent.DISABLED)) {
            states.save(state);
        }
        return Done.DONE;
    }

    private Input.Event toInput(DeliverSkillEvent request, TurnState state) {
        SkillEvent event = request.event();
        ObjectNode fields = event.fields()
                .deepCopy()
                .put("eventCreationTime", format(request.createdAt()))
                .put("eventPublishingTime", format(clock.instant()));
        if (event.type().equals(SkillEvent.ACCOUNT_LINKED)) {
            // The token is added at the last moment, so that the queue of deliveries never holds it.
            EncryptedText token = state.accessToken()
                    .orElseThrow(() -> new ServiceException(404, "UNLINKED", "The account is no longer linked."));
            fields.putObject("body").put("accessToken", encryptor.decrypt(token));
        }
        return new Input.Event(event.type(), fields);
    }

    private static String format(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}

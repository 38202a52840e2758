package io.antiphon.dialog.turn;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.messages.Done;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.ServiceException;
import io.antiphon.messages.dialog.DeliverEvent;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.Encryptor;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Puts events to skills outside any conversation, in order with their users' turns. */
@Component
class EventDeliveries {

    private final Exchanges exchanges;
    private final ErasureLog erasures;
    private final Encryptor encryptor;
    private final Clock clock;

    EventDeliveries(Exchanges exchanges, ErasureLog erasures, Encryptor encryptor, Clock clock) {
        this.exchanges = exchanges;
        this.erasures = erasures;
        this.encryptor = encryptor;
        this.clock = clock;
    }

    @Handles
    Done deliver(DeliverEvent request, UnitOfWork work) {
        SkillEvent event = request.event();
        if (erasures.erasedSince(request.subject(), request.createdAt())) {
            throw new ServiceException(404, "ERASED", "The event's user or skill has been erased.");
        }
        Exchange exchange = exchanges.beginFollowingLink(request.user(), work);
        ObjectNode fields = event.fields()
                .deepCopy()
                .put("eventCreationTime", seconds(request.createdAt()))
                .put("eventPublishingTime", seconds(clock.instant()));
        if (event.type().equals(SkillEvent.ACCOUNT_LINKED)) {
            // Added only now, so that no delivery holds the token.
            EncryptedText token = Optional.ofNullable(exchange.accessToken())
                    .orElseThrow(() -> new ServiceException(404, "UNLINKED", "The account is no longer linked."));
            fields.putObject("body").put("accessToken", encryptor.decrypt(token));
        }
        try {
            exchange.tell(
                    new Turn(
                            TakeTurn.REST,
                            exchange.state().user().userId(),
                            TurnLocale.ofAnEvent(exchange),
                            Device.PLAIN,
                            new Input.Event(event.type(), fields),
                            null),
                    "antiphon.request." + request.id());
        } catch (SkillFailedException failure) {
            throw new ServiceException(502, "SKILL_FAILED", failure.error().message());
        }
        if (!event.type().equals(SkillEvent.DISABLED)) {
            exchange.saveData();
        }
        return Done.DONE;
    }

    private static String seconds(Instant time) {
        return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}

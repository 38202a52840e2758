package io.antiphon.dialog.turn;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.messages.dialog.DeliverEvent;
import io.antiphon.messages.dialog.SkillEvent;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.Done;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messages.Refusal;
import io.antiphon.messaging.Work;
import io.antiphon.messages.Sealed;
import io.antiphon.secrets.Vault;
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
    private final Erasures erasures;
    private final Vault vault;
    private final Clock clock;

    EventDeliveries(Exchanges exchanges, Erasures erasures, Vault vault, Clock clock) {
        this.exchanges = exchanges;
        this.erasures = erasures;
        this.vault = vault;
        this.clock = clock;
    }

    @Handles
    Done deliver(DeliverEvent request, Work work) {
        SkillEvent event = request.event();
        if (erasures.erasedSince(request.subject(), request.createdAt())) {
            throw new Refusal(404, "ERASED", "The event's user or skill has been erased.");
        }
        Exchange exchange = exchanges.beginFollowingLink(request.user(), work);
        ObjectNode fields = event.fields()
                .deepCopy()
                .put("eventCreationTime", seconds(request.createdAt()))
                .put("eventPublishingTime", seconds(clock.instant()));
        if (event.type().equals(SkillEvent.ACCOUNT_LINKED)) {
            // Added only now, so that no delivery holds the token.
            Sealed token = Optional.ofNullable(exchange.accessToken())
                    .orElseThrow(() -> new Refusal(404, "UNLINKED", "The account is no longer linked."));
            fields.putObject("body").put("accessToken", vault.open(token));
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
            throw new Refusal(502, "SKILL_FAILED", failure.error().message());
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

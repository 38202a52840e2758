package io.antiphon.dialog.turn;

import io.antiphon.alexa.AlexaSettings;
import io.antiphon.alexa.RequestType;
import io.antiphon.alexa.Scopes;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.AmazonReminderEvents;
import io.antiphon.dialog.user.Addresses;
import io.antiphon.dialog.user.Lifecycle;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.Origin;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messaging.Erasures;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.Work;
import io.antiphon.secrets.Vault;
import java.time.Instant;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

@Component
class TurnRequests {

    private final Exchanges exchanges;
    private final Relays relays;
    private final Addresses addresses;
    private final Erasures erasures;
    private final Lifecycle lifecycle;
    private final InboxReading inbox;
    private final AmazonReminderEvents amazonReminders;
    private final Vault vault;

    TurnRequests(
            Exchanges exchanges,
            Relays relays,
            Addresses addresses,
            Erasures erasures,
            Vault vault,
            Lifecycle lifecycle,
            InboxReading inbox,
            AmazonReminderEvents amazonReminders) {
        this.amazonReminders = amazonReminders;
        this.inbox = inbox;
        this.lifecycle = lifecycle;
        this.exchanges = exchanges;
        this.relays = relays;
        this.addresses = addresses;
        this.erasures = erasures;
        this.vault = vault;
    }

    @Handles
    TurnResult take(TakeTurn request, Work work) {
        Instant admittedAt = request.origin().admittedAt();
        if (admittedAt != null && erasures.erasedSince(request.subject(), admittedAt)) {
            throw UserRef.voidToken();
        }
        return take(request, exchanges.begin(request.user(), request.origin(), work), work);
    }

    TurnResult take(TakeTurn request, Exchange exchange, Work work) {
        Origin origin = request.origin();
        if (exchange.state().linkedTo() != null) {
            throw TakeTurn.redirectTo(exchange.state().linkedTo());
        }
        Turn turn = origin.nativeRequest() == null
                ? request.turn()
                : request.turn()
                        .withNativeRequest(JsonMapper.shared().readTree(vault.openUtf8(origin.nativeRequest())));

        // The real Alexa sends its users' skill events itself.
        if (RequestType.of(turn.input()).isHeard()
                && !(origin.verified() && turn.channel().equals(AlexaSettings.CHANNEL))) {
            lifecycle.greet(exchange.state(), exchange.skill().manifest());
        }
        amazonReminders.note(turn, origin, exchange.state().user());
        TurnResult result = switch (request.session()) {
            case Session.Stored stored ->
                relays.begin(exchange, turn, stored.thread(), work).take(stored);
            case Session.Carried carried -> CarriedConversations.take(turn, carried, exchange);
            case Session.None none -> CarriedConversations.take(turn, null, exchange);
        };
        if (origin.verified()
                && request.session() instanceof Session.Carried session
                && session.isNew()
                && RequestType.of(turn.input()).isHeard()
                && result.error() == null
                && exchange.permissions().contains(Scopes.NOTIFICATIONS)) {
            // Amazon takes no event of a skill's own schema, and none without the skill's credentials.
            result = result.withReply(inbox.before(result.reply(), turn.channel(), exchange, work));
        }
        exchange.saveData();
        if (RequestType.of(turn.input()).isHeard()) {
            lifecycle.remember(exchange.state(), result.locale(), work);
        }
        if (origin.address() != null) {
            addresses.save(exchange.state(), turn.channel(), origin.address(), work);
        }
        return result;
    }
}

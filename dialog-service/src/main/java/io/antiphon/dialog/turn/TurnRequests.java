package io.antiphon.dialog.turn;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.alexa.AlexaSettings;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.AmazonReminderEventForwarder;
import io.antiphon.dialog.user.ChannelAddressRepository;
import io.antiphon.dialog.user.UserLifecycle;
import io.antiphon.messages.UserRef;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnOrigin;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messaging.ErasureLog;
import io.antiphon.messaging.Handles;
import io.antiphon.messaging.UnitOfWork;
import io.antiphon.secrets.Encryptor;
import java.time.Instant;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

@Component
class TurnRequests {

    private final Exchanges exchanges;
    private final Relays relays;
    private final ChannelAddressRepository addresses;
    private final ErasureLog erasures;
    private final UserLifecycle lifecycle;
    private final InboxReading inbox;
    private final AmazonReminderEventForwarder amazonReminders;
    private final Encryptor encryptor;

    TurnRequests(
            Exchanges exchanges,
            Relays relays,
            ChannelAddressRepository addresses,
            ErasureLog erasures,
            Encryptor encryptor,
            UserLifecycle lifecycle,
            InboxReading inbox,
            AmazonReminderEventForwarder amazonReminders) {
        this.amazonReminders = amazonReminders;
        this.inbox = inbox;
        this.lifecycle = lifecycle;
        this.exchanges = exchanges;
        this.relays = relays;
        this.addresses = addresses;
        this.erasures = erasures;
        this.encryptor = encryptor;
    }

    @Handles
    TurnResult take(TakeTurn request, UnitOfWork work) {
        Instant admittedAt = request.origin().admittedAt();
        if (admittedAt != null && erasures.erasedSince(request.subject(), admittedAt)) {
            throw UserRef.revokedTokenError();
        }
        return take(request, exchanges.begin(request.user(), request.origin(), work), work);
    }

    TurnResult take(TakeTurn request, Exchange exchange, UnitOfWork work) {
        TurnOrigin origin = request.origin();
        if (exchange.state().linkedTo() != null) {
            throw TakeTurn.redirectTo(exchange.state().linkedTo());
        }
        Turn turn = origin.nativeRequest() == null
                ? request.turn()
                : request.turn()
                        .withNativeRequest(JsonMapper.shared().readTree(encryptor.decryptUtf8(origin.nativeRequest())));

        // The real Alexa sends its users' skill events itself.
        if (AlexaRequestType.of(turn.input()).isUserListening()
                && !(origin.verified() && turn.channel().equals(AlexaSettings.CHANNEL))) {
            lifecycle.announceIfNew(exchange.state(), exchange.skill().manifest());
        }
        amazonReminders.forward(turn, origin, exchange.state().user());
        TurnResult result = switch (request.session()) {
            case TurnSession.Stored stored ->
                relays.begin(exchange, turn, stored.thread(), work).take(stored);
            case TurnSession.Carried carried -> CarriedConversations.take(turn, carried, exchange);
            case TurnSession.None none -> CarriedConversations.take(turn, null, exchange);
        };
        if (origin.verified()
                && request.session() instanceof TurnSession.Carried session
                && session.isNew()
                && AlexaRequestType.of(turn.input()).isUserListening()
                && result.error() == null
                && exchange.permissions().contains(PermissionScopes.NOTIFICATIONS)) {
            // Amazon takes no event of a skill's own schema, and none without the skill's credentials.
            result = result.withReply(inbox.before(result.reply(), turn.channel(), exchange, work));
        }
        exchange.saveData();
        if (AlexaRequestType.of(turn.input()).isUserListening()) {
            lifecycle.saveLastUse(exchange.state(), result.locale(), work);
        }
        if (origin.address() != null) {
            addresses.save(exchange.state(), turn.channel(), origin.address(), work);
        }
        return result;
    }
}

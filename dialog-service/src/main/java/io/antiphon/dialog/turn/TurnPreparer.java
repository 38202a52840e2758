package io.antiphon.dialog.turn;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.AmazonReminderEventForwarder;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.consent.UserChangeRecorder;
import io.antiphon.messages.EncryptedText;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.secrets.Encryptor;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Restores the channel's original request in a turn, and publishes the events that must go out even if the skill fails. */
@Component
class TurnPreparer {

    private final UserChangeRecorder userChanges;
    private final AmazonReminderEventForwarder amazonReminders;
    private final Encryptor encryptor;

    TurnPreparer(UserChangeRecorder userChanges, AmazonReminderEventForwarder amazonReminders, Encryptor encryptor) {
        this.userChanges = userChanges;
        this.amazonReminders = amazonReminders;
        this.encryptor = encryptor;
    }

    Turn prepare(TakeTurn request, TurnState state) {
        Turn turn = withNativeRequest(request);
        // Amazon itself tells a skill when a user of the real Alexa enables it.
        boolean fromRealAlexa = request.origin().verified() && turn.channel().equals(AlexaChannelSettings.CHANNEL);
        if (AlexaRequestType.of(turn.input()).isUserListening() && !fromRealAlexa) {
            userChanges.announceIfNew(state.storedUser(), state.skill().manifest());
        }
        amazonReminders.forward(turn, request.origin(), state.user());
        return turn;
    }

    /** The original request holds the channel's tokens, so it travels through Kafka encrypted. */
    private Turn withNativeRequest(TakeTurn request) {
        EncryptedText encrypted = request.origin().nativeRequest();
        return encrypted == null
                ? request.turn()
                : request.turn().withNativeRequest(JsonMapper.shared().readTree(encryptor.decryptUtf8(encrypted)));
    }
}

package io.antiphon.dialog.turn;

import io.antiphon.conversation.Turn;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialogmanager.UnderstoodInput;
import io.antiphon.messages.dialog.TurnSession;
import java.util.Optional;

/**
 * A turn after its input has been understood.
 *
 * @param turn with its locale chosen, and with the intent in place of the user's text
 * @param words what the user said, or an empty string if the channel has already matched the words to an intent
 * @param conversation the open conversation that the turn arrived in, if there is one
 */
record InterpretedTurn(
        Turn turn,
        String words,
        UnderstoodInput understood,
        TurnSession.Stored session,
        Optional<Conversation> conversation) {}

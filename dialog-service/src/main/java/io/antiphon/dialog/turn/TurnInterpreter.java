package io.antiphon.dialog.turn;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.state.TurnLocaleResolver;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.dialogmanager.ExternalRecognition;
import io.antiphon.dialogmanager.UnderstoodInput;
import io.antiphon.messages.dialog.ChannelRecognition;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.dialog.TurnSession;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Chooses a turn's locale, and turns the user's words into an intent or into the answer to an open question. */
@Component
class TurnInterpreter {

    private final PartnerThreadPools threadPools;

    TurnInterpreter(PartnerThreadPools threadPools) {
        this.threadPools = threadPools;
    }

    InterpretedTurn interpret(Turn turn, TurnSession.Stored session, TurnState state) {
        Optional<Conversation> conversation = state.openConversation(session.thread());
        Locale locale = TurnLocaleResolver.forTurn(turn, conversation, state);
        DialogManager dialogManager = state.skill().dialogs(locale);
        DialogMemory memory = conversation.map(Conversation::dialog).orElse(DialogMemory.EMPTY);

        UnderstoodInput understood = state.recorder()
                .record(
                        TurnInspection.Kind.UNDERSTANDING,
                        locale.toLanguageTag(),
                        turn.input(),
                        () -> understand(turn.input(), session.recognition(), dialogManager, memory, state),
                        UnderstoodInput::understanding);
        if (conversation.isEmpty() && isChatGreeting(turn, understood, dialogManager)) {
            understood = dialogManager.understand(new Input.Launch(), DialogMemory.EMPTY, state.now());
        }
        return new InterpretedTurn(
                turn.withLocale(locale).withInput(understood.understanding().input()),
                words(turn.input(), session.recognition()),
                understood,
                session,
                conversation);
    }

    private UnderstoodInput understand(
            Input input,
            @Nullable ChannelRecognition recognition,
            DialogManager dialogManager,
            DialogMemory memory,
            TurnState state) {
        ZonedDateTime now = state.now();
        String partnerId = state.skill().ref().partnerId();
        if (recognition != null) {
            var external =
                    new ExternalRecognition(input, recognition.names(), recognition.words(), recognition.matched());
            return threadPools.compute(partnerId, () -> dialogManager.understand(external, memory, now));
        }
        if (input instanceof Input.Text) {
            return threadPools.compute(partnerId, () -> dialogManager.understand(input, memory, now));
        }
        // An intent or an event needs little CPU time, so it is handled on this thread and not in the partner's pool.
        return dialogManager.understand(input, memory, now);
    }

    /** In a chat, "hello" opens the skill, unless the skill has an intent for it. */
    private static boolean isChatGreeting(Turn turn, UnderstoodInput understood, DialogManager dialogManager) {
        return !turn.channel().equals(TakeTurn.REST)
                && turn.input() instanceof Input.Text text
                && understood.understanding().isFallback()
                && dialogManager.platformPhrases().isGreeting(text.text());
    }

    private static String words(Input input, @Nullable ChannelRecognition recognition) {
        if (input instanceof Input.Text text) {
            return text.text();
        }
        return recognition != null && !recognition.matched() ? recognition.words() : "";
    }
}

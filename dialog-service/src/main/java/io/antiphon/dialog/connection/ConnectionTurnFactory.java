package io.antiphon.dialog.connection;

import io.antiphon.conversation.Turn;
import io.antiphon.dialog.skillcall.SkillNotifier;
import io.antiphon.dialog.state.ConversationProperties;
import io.antiphon.dialog.state.TurnState;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Creates a {@link ConnectionTurn}, and holds the beans that it works with. */
@Component
record ConnectionTurnFactory(
        TaskProviderResolver resolver,
        ProviderTurnClient providers,
        TaskOutcomeResolver outcomes,
        ConversationCloser closer,
        SkillNotifier notifier,
        ConversationProperties properties) {

    ConnectionTurn create(Turn turn, @Nullable String thread, TurnState state, SkillResponder responder) {
        return new ConnectionTurn(turn, thread, state, responder, this);
    }
}

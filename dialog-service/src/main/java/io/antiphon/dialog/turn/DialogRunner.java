package io.antiphon.dialog.turn;

import io.antiphon.conversation.Device;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.skillcall.SkillInvoker;
import io.antiphon.dialog.skillcall.SkillNotifier;
import io.antiphon.dialog.state.ConversationProperties;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.consent.PermissionGranter;
import io.antiphon.dialogmanager.ActiveDynamicEntities;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.tasks.StartConnectionDirective;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Runs the dialog manager, which either asks the user for a missing slot or calls the skill. Conversations start,
 * continue and end here by the rules of Alexa's sessions.
 */
@Component
class DialogRunner {

    private final SkillInvoker invoker;
    private final SkillNotifier notifier;
    private final PermissionGranter permissions;
    private final ConversationProperties properties;

    DialogRunner(
            SkillInvoker invoker,
            SkillNotifier notifier,
            PermissionGranter permissions,
            ConversationProperties properties) {
        this.invoker = invoker;
        this.notifier = notifier;
        this.permissions = permissions;
        this.properties = properties;
    }

    TurnResult respond(InterpretedTurn interpreted, TurnState state) {
        Input input = interpreted.turn().input();
        if (input instanceof Input.SessionEnded) {
            return endConversation(interpreted, state);
        }
        Optional<Conversation> continued =
                input instanceof Input.Launch ? Optional.empty() : interpreted.conversation();
        if (continued.isEmpty()) {
            endPreviousConversation(state);
        }
        return runDialog(interpreted, continued, state);
    }

    private TurnResult runDialog(InterpretedTurn interpreted, Optional<Conversation> continued, TurnState state) {
        Turn turn = interpreted.turn();
        var session = new SkillSession(turn, continued, state, invoker, notifier, permissions);
        TurnResult.Understood understood = turn.input() instanceof Intent intent
                ? new TurnResult.Understood(
                        intent, interpreted.understood().understanding().confidence())
                : null;
        DialogManager.DialogResult result;
        try {
            result = session.runDialog(interpreted.understood());
        } catch (SkillFailedException e) {
            if (continued.isEmpty()) {
                state.removeConversation();
            }
            return TurnResult.failed(
                    PlatformTexts.apology(turn.locale()),
                    turn.locale(),
                    session.id(),
                    continued.isPresent(),
                    null,
                    understood,
                    e.error());
        }

        Optional<Duration> timeout = conversationTimeout(result, turn);
        if (timeout.isPresent()) {
            Instant expiresAt = state.now().toInstant().plus(timeout.get());
            state.setConversation(session.toConversation(interpreted.session().thread(), result.memory(), expiresAt));
        } else {
            state.removeConversation();
        }
        return new TurnResult(
                result.reply(),
                turn.locale(),
                session.id(),
                timeout.isEmpty(),
                null,
                understood,
                changedEntities(continued, result.memory()),
                state.progress(),
                null,
                result.trace());
    }

    private TurnResult endConversation(InterpretedTurn interpreted, TurnState state) {
        // Closing one thread does not end a conversation that the user has since started in another thread.
        if (!state.hasConversationOutside(interpreted.session().thread())) {
            endPreviousConversation(state);
            state.removeConversation();
        }
        String sessionId = interpreted.conversation().map(Conversation::id).orElse(null);
        return TurnResult.of(Reply.silence(), interpreted.turn().locale(), sessionId, true);
    }

    private void endPreviousConversation(TurnState state) {
        var reason = state.unexpiredConversation().isPresent()
                ? Input.SessionEnded.Reason.USER_LEFT
                : Input.SessionEnded.Reason.IDLE;
        state.conversation().ifPresent(previous -> notifier.sendSessionEnded(previous, reason, state));
    }

    /** Returns how long the conversation stays open after the reply, or nothing if the reply ends it. */
    private Optional<Duration> conversationTimeout(DialogManager.DialogResult result, Turn turn) {
        Reply reply = result.reply();
        if (reply.next() == Reply.Next.LISTEN
                || StartConnectionDirective.findIn(reply).isPresent()) {
            return Optional.of(properties.idle());
        }
        if (reply.next() == Reply.Next.END) {
            return Optional.empty();
        }
        // A silent reply leaves an open question open, and a silent reply to an event does not shorten the
        // conversation.
        if (reply.speech() == null && (result.memory().pending() != null || isEventOutsideTask(turn.input()))) {
            return Optional.of(properties.idle());
        }
        return turn.device().can(Device.Ability.SCREEN) ? Optional.of(properties.linger()) : Optional.empty();
    }

    private static boolean isEventOutsideTask(Input input) {
        return input instanceof Input.Event event
                && !List.of(Input.Event.TASK, Input.Event.RESUMED).contains(event.name());
    }

    /** Returns the conversation's dynamic entities if this turn has changed them, for channels that match slots themselves. */
    private static @Nullable DynamicEntities changedEntities(Optional<Conversation> continued, DialogMemory memory) {
        ActiveDynamicEntities before =
                continued.map(conversation -> conversation.dialog().entities()).orElse(null);
        ActiveDynamicEntities after = memory.entities();
        if (Objects.equals(before, after)) {
            return null;
        }
        return after == null
                ? DynamicEntities.clear()
                : new DynamicEntities(DynamicEntities.Mode.REPLACE, after.types());
    }
}

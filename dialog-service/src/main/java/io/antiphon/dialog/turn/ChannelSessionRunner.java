package io.antiphon.dialog.turn;

import io.antiphon.alexa.AlexaRequestType;
import io.antiphon.alexa.PermissionScopes;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.skillcall.SkillInvoker;
import io.antiphon.dialog.skillcall.SkillNotifier;
import io.antiphon.dialog.state.TurnLocaleResolver;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnSession;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/**
 * Runs a turn whose session is carried by the channel, as on Alexa, or an event that has no session. The channel has
 * already found the intent and collected the slots, so the turn goes straight to the skill and no conversation is stored.
 */
@Component
class ChannelSessionRunner {

    private final SkillInvoker invoker;
    private final SkillNotifier notifier;
    private final NotificationAnnouncer inbox;

    ChannelSessionRunner(SkillInvoker invoker, SkillNotifier notifier, NotificationAnnouncer inbox) {
        this.invoker = invoker;
        this.notifier = notifier;
        this.inbox = inbox;
    }

    TurnResult respond(Turn turn, TurnSession session, TurnState state) {
        TurnSession.Carried carried = session instanceof TurnSession.Carried given ? given : null;
        TurnResult result = callSkill(turn, carried, state);
        // Unread notifications are read aloud at the start of an Alexa session, because Amazon may not have delivered
        // them. Amazon accepts only events that use its own schemas, and only if the skill's channel settings have
        // Amazon's client credentials.
        boolean readsInbox = state.origin().verified()
                && carried != null
                && carried.isNew()
                && AlexaRequestType.of(turn.input()).isUserListening()
                && result.error() == null
                && state.permissions().contains(PermissionScopes.NOTIFICATIONS);
        return readsInbox ? result.withReply(inbox.prependUnread(result.reply(), turn.channel(), state)) : result;
    }

    /**
     * Gives a chat client's event to the skill in a session of its own. A remote skill is not called, because Alexa's
     * format has no request for such an event.
     */
    TurnResult respondOutsideConversation(Turn event, TurnState state) {
        Locale locale = TurnLocaleResolver.forTurn(event, Optional.empty(), state);
        TurnSession.Carried session = SkillSession.newSession();
        return state.skill().isRemote()
                ? TurnResult.of(Reply.silence(), locale, session.id(), false)
                : callSkill(event.withLocale(locale), session, state);
    }

    private TurnResult callSkill(Turn given, TurnSession.@Nullable Carried session, TurnState state) {
        Turn turn =
                given.locale().equals(Locale.ROOT) ? given.withLocale(TurnLocaleResolver.userDefault(state)) : given;
        TurnResult.Understood understood =
                turn.input() instanceof Intent intent ? new TurnResult.Understood(intent, 1) : null;
        String sessionId = session == null ? null : session.id();
        Optional<Choices> offered = session == null ? Optional.empty() : OfferedChoicesAttribute.read(session);
        Turn skillTurn = offered.flatMap(choices -> findSelection(turn, choices, state))
                .map(turn::withInput)
                .orElse(turn);
        TurnSession.Carried skillSession =
                session != null && offered.isPresent() ? OfferedChoicesAttribute.remove(session) : session;
        try {
            SkillBackend.Answer answer = invoker.call(skillTurn, skillSession, state);
            Reply reply = answer.reply();
            ObjectNode attributes =
                    session == null ? null : OfferedChoicesAttribute.write(answer.attributes(), reply, offered);
            return new TurnResult(
                    reply,
                    turn.locale(),
                    sessionId,
                    reply.next() == Reply.Next.END,
                    attributes,
                    understood,
                    null,
                    state.progress(),
                    null,
                    List.of());
        } catch (SkillFailedException e) {
            notifier.reportFailure(e, skillTurn, skillSession, state);
            boolean sessionContinues = session != null && !session.isNew();
            return TurnResult.failed(
                    PlatformTexts.apology(turn.locale()),
                    turn.locale(),
                    sessionId,
                    sessionContinues,
                    session == null ? null : session.attributes(),
                    understood,
                    e.error());
        }
    }

    private static Optional<Input> findSelection(Turn turn, Choices offered, TurnState state) {
        return state.skill()
                .supportedLocale(turn.locale())
                .flatMap(locale -> state.skill().dialogs(locale).findSelection(turn.input(), offered, state.now()));
    }
}

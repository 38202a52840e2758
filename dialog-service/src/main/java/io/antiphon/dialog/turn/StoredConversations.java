package io.antiphon.dialog.turn;

import io.antiphon.clock.PlatformClock;
import io.antiphon.conversation.Device;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Input.SessionEnded.Reason;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialogmodel.DialogMemory;
import io.antiphon.dialogmodel.Dialogs;
import io.antiphon.dialogmodel.Hearing;
import io.antiphon.dialogmodel.HeldEntities;
import io.antiphon.dialogmodel.Recognised;
import io.antiphon.messages.dialog.Inspection;
import io.antiphon.messages.dialog.Recognition;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnResult.Understood;
import io.antiphon.messaging.Work;
import io.antiphon.messages.tasks.StartConnection;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Takes the turns of the conversations that we keep: starts, continues and ends them as Alexa does its sessions. */
@Component
class StoredConversations {

    private final CardLinks links;
    private final InboxReading inbox;
    private final OwnPhrases ownPhrases;
    private final ConversationProperties properties;
    private final PlatformClock clock;
    private final Processors processors;

    StoredConversations(
            CardLinks links,
            ConversationProperties properties,
            PlatformClock clock,
            InboxReading inbox,
            OwnPhrases ownPhrases,
            Processors processors) {
        this.processors = processors;
        this.ownPhrases = ownPhrases;
        this.inbox = inbox;
        this.links = links;
        this.properties = properties;
        this.clock = clock;
    }

    TurnResult take(Turn given, Session.Stored session, Exchange exchange, Work work) {
        Optional<Conversation> stored = exchange.conversation();
        Optional<Conversation> live = stored.filter(conversation -> !conversation.isExpired(clock.now()));
        Optional<Conversation> open =
                live.filter(conversation -> Objects.equals(conversation.thread(), session.thread()));
        Locale locale = TurnLocale.of(given, open, exchange);
        if (!open.equals(live)
                && given.input() instanceof Input.Event event
                && event.name().startsWith(Input.Event.OF_A_CHANNEL)) {
            return aside(given.withLocale(locale), exchange);
        }
        Dialogs dialogs = exchange.skill().dialogs(locale);
        Hearing hearing = exchange.witness()
                .watch(
                        Inspection.Kind.UNDERSTANDING,
                        locale.toLanguageTag(),
                        given.input(),
                        () -> hear(given.input(), session.recognition(), dialogs, memoryOf(open), exchange),
                        Hearing::understanding);
        if (open.isEmpty()
                && !given.channel().equals(TakeTurn.REST)
                && given.input() instanceof Input.Text text
                && hearing.understanding().isFallback()
                && dialogs.phrases().isGreeting(text.text())) {
            hearing = dialogs.hear(new Input.Launch(), DialogMemory.EMPTY, exchange.now());
        }
        Optional<Speech> own = ownPhrases.answer(
                words(given.input(), session.recognition()),
                hearing.understanding().input(),
                open.isPresent(),
                dialogs,
                exchange,
                work);
        if (own.isPresent()) {
            return TurnResult.of(
                    open.isPresent() ? Reply.ask(own.get()) : Reply.say(own.get()),
                    locale,
                    open.map(Conversation::id)
                            .orElseGet(() -> Sitting.newSession().id()),
                    open.isEmpty());
        }
        Input input = hearing.understanding().input();
        Turn turn = given.withLocale(locale).withInput(input);
        if (open.isPresent() && !(input instanceof Input.Launch || input instanceof Input.SessionEnded)) {
            return answer(turn, session, hearing, open, exchange, work);
        }

        boolean ending = input instanceof Input.SessionEnded;
        // The end of one thread is not the end of the conversation that the user has since begun in another.
        if (!ending || open.equals(live)) {
            stored.ifPresent(
                    conversation -> exchange.end(conversation, live.isPresent() ? Reason.USER_LEFT : Reason.IDLE));
            if (ending) {
                exchange.keep(null);
            }
        }
        if (ending) {
            return TurnResult.of(
                    Reply.silence(), locale, open.map(Conversation::id).orElse(null), true);
        }
        return answer(turn, session, hearing, Optional.empty(), exchange, work);
    }

    /** What a client does by itself in one thread leaves the user's conversation in another alone. */
    private static TurnResult aside(Turn turn, Exchange exchange) {
        Session.Carried session = Sitting.newSession();
        return exchange.skill().isRemote()
                ? TurnResult.of(Reply.silence(), turn.locale(), session.id(), false)
                : CarriedConversations.take(turn, session, exchange);
    }

    /** The user's own, unless their channel has found an intent for them. */
    private static String words(Input input, @Nullable Recognition how) {
        return input instanceof Input.Text text ? text.text() : how != null && !how.matched() ? how.words() : "";
    }

    private Hearing hear(
            Input input, @Nullable Recognition how, Dialogs dialogs, DialogMemory memory, Exchange exchange) {
        ZonedDateTime now = exchange.now();
        Supplier<Hearing> hearing = () -> how != null
                ? dialogs.hear(new Recognised(input, how.names(), how.words(), how.matched()), memory, now)
                : dialogs.hear(input, memory, now);
        return how != null || input instanceof Input.Text
                ? processors.compute(exchange.skill().ref().partnerId(), hearing)
                : hearing.get();
    }

    private static DialogMemory memoryOf(Optional<Conversation> open) {
        return open.map(Conversation::dialog).orElse(DialogMemory.EMPTY);
    }

    private TurnResult answer(
            Turn turn,
            Session.Stored stored,
            Hearing hearing,
            Optional<Conversation> open,
            Exchange exchange,
            Work work) {
        var sitting = new Sitting(exchange, turn, open);
        String id = sitting.session().id();
        Understood understood = turn.input() instanceof Intent intent
                ? new Understood(intent, hearing.understanding().confidence())
                : null;
        try {
            Dialogs.Outcome outcome = sitting.respond(exchange.skill().dialogs(turn.locale()), hearing);
            Optional<Duration> wait = waitAfter(outcome, turn);
            wait.ifPresentOrElse(
                    time -> exchange.keep(sitting.toConversation(
                            stored.thread(), outcome.memory(), clock.now().plus(time))),
                    () -> exchange.keep(null));
            Reply reply = links.addedTo(outcome.reply(), exchange, turn.locale());
            return new TurnResult(
                    stored.bringsInbox() ? inbox.before(reply, turn.channel(), exchange, work) : reply,
                    turn.locale(),
                    id,
                    wait.isEmpty(),
                    null,
                    understood,
                    changed(memoryOf(open).entities(), outcome.memory().entities()),
                    exchange.progress(),
                    null,
                    outcome.trace());
        } catch (SkillFailedException failure) {
            if (open.isEmpty()) {
                exchange.keep(null);
            }
            return TurnResult.failed(turn.locale(), id, open.isPresent(), null, understood, failure.error());
        }
    }

    private static @Nullable DynamicEntities changed(@Nullable HeldEntities before, @Nullable HeldEntities after) {
        if (Objects.equals(before, after)) {
            return null;
        }
        return after == null
                ? DynamicEntities.clear()
                : new DynamicEntities(DynamicEntities.Mode.REPLACE, after.types());
    }

    /** How long the conversation stays open after the reply, if at all. */
    private Optional<Duration> waitAfter(Dialogs.Outcome outcome, Turn turn) {
        if (StartConnection.in(outcome.reply()).isPresent()) {
            return Optional.of(properties.idle());
        }
        return switch (outcome.reply().next()) {
            case END -> Optional.empty();
            case LISTEN -> Optional.of(properties.idle());
            case LINGER ->
                outcome.reply().speech() == null
                                && (outcome.memory().pending() != null
                                        || (turn.input() instanceof Input.Event event
                                                && !List.of(Input.Event.TASK, Input.Event.RESUMED)
                                                        .contains(event.name())))
                        ? Optional.of(properties.idle())
                        : Optional.of(properties.linger())
                                .filter(time -> turn.device().can(Device.Ability.SCREEN));
        };
    }
}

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
import io.antiphon.dialogmanager.ActiveDynamicEntities;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.dialogmanager.ExternalRecognition;
import io.antiphon.dialogmanager.UnderstoodInput;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.messages.dialog.ChannelRecognition;
import io.antiphon.messages.dialog.TakeTurn;
import io.antiphon.messages.dialog.TurnInspection;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.TurnResult.Understood;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.tasks.StartConnectionDirective;
import io.antiphon.messaging.UnitOfWork;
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

    TurnResult take(Turn given, TurnSession.Stored session, Exchange exchange, UnitOfWork work) {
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
        DialogManager dialogs = exchange.skill().dialogs(locale);
        UnderstoodInput understoodInput = exchange.witness()
                .record(
                        TurnInspection.Kind.UNDERSTANDING,
                        locale.toLanguageTag(),
                        given.input(),
                        () -> hear(given.input(), session.recognition(), dialogs, memoryOf(open), exchange),
                        UnderstoodInput::understanding);
        if (open.isEmpty()
                && !given.channel().equals(TakeTurn.REST)
                && given.input() instanceof Input.Text text
                && understoodInput.understanding().isFallback()
                && dialogs.platformPhrases().isGreeting(text.text())) {
            understoodInput = dialogs.understand(new Input.Launch(), DialogMemory.EMPTY, exchange.now());
        }
        Optional<Speech> own = ownPhrases.answer(
                words(given.input(), session.recognition()),
                understoodInput.understanding().input(),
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
        Input input = understoodInput.understanding().input();
        Turn turn = given.withLocale(locale).withInput(input);
        if (open.isPresent() && !(input instanceof Input.Launch || input instanceof Input.SessionEnded)) {
            return answer(turn, session, understoodInput, open, exchange, work);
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
        return answer(turn, session, understoodInput, Optional.empty(), exchange, work);
    }

    /** What a client does by itself in one thread leaves the user's conversation in another alone. */
    private static TurnResult aside(Turn turn, Exchange exchange) {
        TurnSession.Carried session = Sitting.newSession();
        return exchange.skill().isRemote()
                ? TurnResult.of(Reply.silence(), turn.locale(), session.id(), false)
                : CarriedConversations.take(turn, session, exchange);
    }

    /** The user's own, unless their channel has found an intent for them. */
    private static String words(Input input, @Nullable ChannelRecognition how) {
        return input instanceof Input.Text text ? text.text() : how != null && !how.matched() ? how.words() : "";
    }

    private UnderstoodInput hear(
            Input input,
            @Nullable ChannelRecognition how,
            DialogManager dialogs,
            DialogMemory memory,
            Exchange exchange) {
        ZonedDateTime now = exchange.now();
        Supplier<UnderstoodInput> hearing = () -> how != null
                ? dialogs.understand(
                        new ExternalRecognition(input, how.names(), how.words(), how.matched()), memory, now)
                : dialogs.understand(input, memory, now);
        return how != null || input instanceof Input.Text
                ? processors.compute(exchange.skill().ref().partnerId(), hearing)
                : hearing.get();
    }

    private static DialogMemory memoryOf(Optional<Conversation> open) {
        return open.map(Conversation::dialog).orElse(DialogMemory.EMPTY);
    }

    private TurnResult answer(
            Turn turn,
            TurnSession.Stored stored,
            UnderstoodInput understoodInput,
            Optional<Conversation> open,
            Exchange exchange,
            UnitOfWork work) {
        var sitting = new Sitting(exchange, turn, open);
        String id = sitting.session().id();
        Understood understood = turn.input() instanceof Intent intent
                ? new Understood(intent, understoodInput.understanding().confidence())
                : null;
        try {
            DialogManager.DialogResult dialogResult =
                    sitting.respond(exchange.skill().dialogs(turn.locale()), understoodInput);
            Optional<Duration> wait = waitAfter(dialogResult, turn);
            wait.ifPresentOrElse(
                    time -> exchange.keep(sitting.toConversation(
                            stored.thread(), dialogResult.memory(), clock.now().plus(time))),
                    () -> exchange.keep(null));
            Reply reply = links.addedTo(dialogResult.reply(), exchange, turn.locale());
            return new TurnResult(
                    stored.bringsInbox() ? inbox.before(reply, turn.channel(), exchange, work) : reply,
                    turn.locale(),
                    id,
                    wait.isEmpty(),
                    null,
                    understood,
                    changed(memoryOf(open).entities(), dialogResult.memory().entities()),
                    exchange.progress(),
                    null,
                    dialogResult.trace());
        } catch (SkillFailedException failure) {
            if (open.isEmpty()) {
                exchange.keep(null);
            }
            return TurnResult.failed(
                    PlatformTexts.apology(turn.locale()),
                    turn.locale(),
                    id,
                    open.isPresent(),
                    null,
                    understood,
                    failure.error());
        }
    }

    private static @Nullable DynamicEntities changed(
            @Nullable ActiveDynamicEntities before, @Nullable ActiveDynamicEntities after) {
        if (Objects.equals(before, after)) {
            return null;
        }
        return after == null
                ? DynamicEntities.clear()
                : new DynamicEntities(DynamicEntities.Mode.REPLACE, after.types());
    }

    /** How long the conversation stays open after the reply, if at all. */
    private Optional<Duration> waitAfter(DialogManager.DialogResult dialogResult, Turn turn) {
        if (StartConnectionDirective.findIn(dialogResult.reply()).isPresent()) {
            return Optional.of(properties.idle());
        }
        return switch (dialogResult.reply().next()) {
            case END -> Optional.empty();
            case LISTEN -> Optional.of(properties.idle());
            case LINGER ->
                dialogResult.reply().speech() == null
                                && (dialogResult.memory().pending() != null
                                        || (turn.input() instanceof Input.Event event
                                                && !List.of(Input.Event.TASK, Input.Event.RESUMED)
                                                        .contains(event.name())))
                        ? Optional.of(properties.idle())
                        : Optional.of(properties.linger())
                                .filter(time -> turn.device().can(Device.Ability.SCREEN));
        };
    }
}

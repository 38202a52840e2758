package io.antiphon.dialog.turn;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.Backend;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.Permissions;
import io.antiphon.dialogmodel.CallFailedException;
import io.antiphon.dialogmodel.DialogMemory;
import io.antiphon.dialogmodel.Dialogs;
import io.antiphon.dialogmodel.Hearing;
import io.antiphon.dialogmodel.InvalidReplyException;
import io.antiphon.dialogmodel.SkillAccess;
import io.antiphon.messages.dialog.Session;
import io.antiphon.messages.tasks.Completion;
import io.antiphon.messages.tasks.StartConnection;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** The calls that one turn of a stored conversation makes to its skill. Each gets the attributes that the last left. */
final class Sitting implements SkillAccess<SkillFailedException> {

    private final Exchange exchange;
    private final Turn turn;
    private Session.Carried session;
    private @Nullable Speech reprompt;

    Sitting(Exchange exchange, Turn turn, Optional<Conversation> open) {
        this.exchange = exchange;
        this.turn = turn;
        this.session = open.map(Conversation::continued).orElseGet(Sitting::newSession);
        this.reprompt = open.map(Conversation::reprompt).orElse(null);
    }

    static Session.Carried newSession() {
        return new Session.Carried(
                "antiphon.session." + UUID.randomUUID(), true, JsonNodeFactory.instance.objectNode());
    }

    /** It is new until the skill has been called in it. */
    Session.Carried session() {
        return session;
    }

    /** If any call fails, what the calls before it stored is undone too. */
    Dialogs.Outcome respond(Dialogs dialogs, Hearing hearing) throws SkillFailedException {
        Runnable undo = exchange.savepoint();
        Session.Carried before = session;
        try {
            return dialogs.respond(hearing, this);
        } catch (InvalidReplyException e) {
            undo.run();
            throw exchange.reported(SkillFailedException.invalid(String.valueOf(e.getMessage())), turn, before);
        } catch (SkillFailedException e) {
            undo.run();
            throw e;
        }
    }

    Conversation toConversation(@Nullable String thread, DialogMemory memory, Instant expiresAt) {
        return new Conversation(
                session.id(),
                turn.channel(),
                thread,
                turn.locale(),
                turn.device(),
                session.attributes(),
                session.isNew(),
                memory,
                reprompt,
                expiresAt,
                null,
                null);
    }

    @Override
    public Reply ask(Input input) throws SkillFailedException {
        if (!exchange.skill().isRemote()) {
            return call(input);
        }
        // Alexa has no request for either, and a skill's SDK may refuse one of a type that it does not know.
        Reply reply = switch (input) {
            case Input.Event event when event.name().equals(Input.Event.NO_INPUT) -> answerSilence();
            case Input.Event event when event.name().startsWith(Input.Event.OF_A_CHANNEL) -> Reply.silence();
            default -> call(input);
        };
        reprompt = reply.speech() == null ? reprompt : reply.reprompt();
        return reply;
    }

    @Override
    public Reply attempt(Input input) throws CallFailedException {
        try {
            return adopt(exchange.attempt(turn.withInput(input), session));
        } catch (SkillFailedException failure) {
            throw new CallFailedException(failure.error().message(), failure);
        }
    }

    @Override
    public Optional<Speech> reprompt() {
        return Optional.ofNullable(reprompt);
    }

    /** The conversation ends even if the skill fails at hearing so. */
    @Override
    public void endUnanswered() {
        exchange.end(toConversation(null, DialogMemory.EMPTY, Instant.EPOCH), Input.SessionEnded.Reason.IDLE);
    }

    @Override
    public boolean mayAskFor(String permission) {
        return Permissions.exists(permission, exchange.skill().manifest());
    }

    @Override
    public boolean isGranted(String permission) {
        return exchange.permissions().contains(permission);
    }

    @Override
    public void grant(List<String> permissions) {
        exchange.grant(permissions);
    }

    /** As Alexa does: with the reprompt, once, and then by ending the session. */
    private Reply answerSilence() {
        if (reprompt != null) {
            return Reply.ask(reprompt);
        }
        endUnanswered();
        return Reply.silence().withNext(Reply.Next.END);
    }

    private Reply call(Input input) throws SkillFailedException {
        return adopt(exchange.ask(turn.withInput(input), session));
    }

    private Reply adopt(Backend.Answer answer) throws SkillFailedException {
        Optional<String> fault = StartConnection.fault(answer.reply());
        if (fault.isPresent()) {
            StartConnection.in(answer.reply())
                    .filter(start -> !start.resumes())
                    .ifPresent(start -> exchange.notice(turn.withInput(
                            Completion.of(400, fault.get()).asException(true, exchange.lastRequestId()))));
            throw exchange.reported(SkillFailedException.invalid(fault.get()), turn, session);
        }
        session = new Session.Carried(session.id(), false, answer.attributes());
        return answer.reply();
    }
}

package io.antiphon.dialog.turn;

import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.conversation.Turn;
import io.antiphon.dialog.backend.SkillBackend;
import io.antiphon.dialog.backend.SkillFailedException;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.dialog.user.UserPermissions;
import io.antiphon.dialogmanager.DialogManager;
import io.antiphon.dialogmanager.DialogMemory;
import io.antiphon.dialogmanager.DialogSkill;
import io.antiphon.dialogmanager.InvalidReplyException;
import io.antiphon.dialogmanager.SkillCallFailedException;
import io.antiphon.dialogmanager.UnderstoodInput;
import io.antiphon.messages.dialog.TurnSession;
import io.antiphon.messages.tasks.StartConnectionDirective;
import io.antiphon.messages.tasks.TaskCompletion;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;

/** The calls that one turn of a stored conversation makes to its skill. Each gets the attributes that the last left. */
final class Sitting implements DialogSkill<SkillFailedException> {

    private final Exchange exchange;
    private final Turn turn;
    private TurnSession.Carried session;
    private @Nullable Speech reprompt;

    Sitting(Exchange exchange, Turn turn, Optional<Conversation> open) {
        this.exchange = exchange;
        this.turn = turn;
        this.session = open.map(Conversation::toSession).orElseGet(Sitting::newSession);
        this.reprompt = open.map(Conversation::reprompt).orElse(null);
    }

    static TurnSession.Carried newSession() {
        return new TurnSession.Carried(
                "antiphon.session." + UUID.randomUUID(), true, JsonNodeFactory.instance.objectNode());
    }

    /** It is new until the skill has been called in it. */
    TurnSession.Carried session() {
        return session;
    }

    /** If any call fails, what the calls before it stored is undone too. */
    DialogManager.DialogResult respond(DialogManager dialogs, UnderstoodInput understoodInput)
            throws SkillFailedException {
        Runnable undo = exchange.savepoint();
        TurnSession.Carried before = session;
        try {
            return dialogs.respond(understoodInput, this);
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
    public Reply call(Input input) throws SkillFailedException {
        if (!exchange.skill().isRemote()) {
            return callSkill(input);
        }
        // Alexa has no request for either, and a skill's SDK may refuse one of a type that it does not know.
        Reply reply = switch (input) {
            case Input.Event event when event.name().equals(Input.Event.NO_INPUT) -> answerSilence();
            case Input.Event event when event.name().startsWith(Input.Event.OF_A_CHANNEL) -> Reply.silence();
            default -> callSkill(input);
        };
        reprompt = reply.speech() == null ? reprompt : reply.reprompt();
        return reply;
    }

    @Override
    public Reply tryCall(Input input) throws SkillCallFailedException {
        try {
            return adopt(exchange.attempt(turn.withInput(input), session));
        } catch (SkillFailedException failure) {
            throw new SkillCallFailedException(failure.error().message(), failure);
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
        return UserPermissions.exists(permission, exchange.skill().manifest());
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

    private Reply callSkill(Input input) throws SkillFailedException {
        return adopt(exchange.ask(turn.withInput(input), session));
    }

    private Reply adopt(SkillBackend.Answer answer) throws SkillFailedException {
        Optional<String> fault = StartConnectionDirective.findError(answer.reply());
        if (fault.isPresent()) {
            StartConnectionDirective.findIn(answer.reply())
                    .filter(start -> !start.resumes())
                    .ifPresent(start -> exchange.notice(turn.withInput(
                            TaskCompletion.of(400, fault.get()).toExceptionEvent(true, exchange.lastRequestId()))));
            throw exchange.reported(SkillFailedException.invalid(fault.get()), turn, session);
        }
        session = new TurnSession.Carried(session.id(), false, answer.attributes());
        return answer.reply();
    }
}

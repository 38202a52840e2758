package io.antiphon.dialogmodel;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.engine.Engine;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the moves of one turn, until one of them answers the user. */
final class Round<E extends Exception> {

    /** What is the same for every turn. */
    record Parts(
            Listener listener,
            Directions directions,
            Delegation delegation,
            Consents consents,
            @Nullable Engine engine,
            DialogLimits limits) {}

    private final Parts parts;
    private final Hearing hearing;
    private final SkillAccess<E> skill;
    private final Said said = new Said();
    private final @Nullable Conversations conversations;
    private DialogMemory memory;
    private int calls;

    Round(Parts parts, Hearing hearing, SkillAccess<E> skill) {
        this.parts = parts;
        this.hearing = hearing;
        this.skill = skill;
        this.memory = hearing.memory();
        this.conversations =
                parts.engine() == null ? null : new Conversations(parts.engine(), parts.listener(), hearing, said);
    }

    Dialogs.Outcome play() throws E, InvalidReplyException {
        for (Move move = hearing.move(); ; ) {
            switch (move) {
                case Move.Say say -> {
                    Reply whole = said.followedBy(say.reply());
                    return conversations == null
                            ? new Dialogs.Outcome(whole, memory.after(whole, say.pending(), null), List.of())
                            : new Dialogs.Outcome(
                                    whole,
                                    memory.after(whole, say.pending(), conversations.floor()),
                                    conversations.trace());
                }
                case Move.Delegate delegate -> move = parts.delegation().next(delegate.intent(), hearing.now());
                case Move.Decide decide -> move = parts.consents().carryOut(decide, skill);
                case Move.Converse converse ->
                    move = requireNonNull(conversations).respond(converse.heard(), skill);
                case Move.Call call -> move = call(call.input());
            }
        }
    }

    private Move call(Input input) throws E, InvalidReplyException {
        if (++calls > parts.limits().maxCalls()) {
            throw new InvalidReplyException(
                    ("The skill was called %d times in one turn without a question to the user (antiphon.dialogs.max-calls)."
                                    + " Do not delegate an intent whose dialogState is COMPLETED.")
                            .formatted(parts.limits().maxCalls()));
        }
        if (conversations == null || !conversations.awaits(input)) {
            return after(input, skill.ask(input));
        }
        try {
            return after(input, skill.attempt(input));
        } catch (CallFailedException e) {
            return conversations.failed(String.valueOf(e.getMessage()), skill);
        }
    }

    private Move after(Input input, Reply given) throws InvalidReplyException {
        for (DynamicEntities update : given.all(DynamicEntities.class)) {
            memory = new DialogMemory(
                    memory.pending(),
                    HeldEntities.after(memory.entities(), update, hearing.now().toInstant(), parts.limits()),
                    memory.offered(),
                    memory.floor());
        }
        Optional<Move> engines =
                conversations == null ? Optional.empty() : conversations.after(input, given, memory, skill);
        if (engines.isPresent()) {
            return engines.get();
        }
        Reply reply = Directions.withoutDelegateRequest(given);
        List<Attachment.PermissionRequest> requests = reply.all(Attachment.PermissionRequest.class);
        Move move = requests.isEmpty()
                ? parts.directions().after(input, reply, memory, hearing.now())
                : parts.consents().ask(requests.getFirst(), skill);
        said.add(reply, move);
        return move;
    }
}

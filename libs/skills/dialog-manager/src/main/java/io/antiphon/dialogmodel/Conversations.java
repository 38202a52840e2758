package io.antiphon.dialogmodel;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.engine.Engine;
import io.antiphon.acdl.engine.Heard;
import io.antiphon.acdl.engine.Progress;
import io.antiphon.acdl.program.Action;
import io.antiphon.alexa.ApiRequest;
import io.antiphon.alexa.DelegateRequest;
import io.antiphon.apla.RenderException;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** One turn's dealings with the engine for Alexa Conversations: its API calls, and the handing over between it and the skill. */
final class Conversations {

    private final Engine engine;
    private final Listener listener;
    private final Hearing hearing;
    private final Said said;
    private final List<Decision> trace = new ArrayList<>();
    private Floor floor;
    private boolean endedBySkill;

    Conversations(Engine engine, Listener listener, Hearing hearing, Said said) {
        this.engine = engine;
        this.listener = listener;
        this.hearing = hearing;
        this.said = said;
        this.floor = Floor.of(hearing.memory(), engine);
    }

    Floor floor() {
        return floor;
    }

    List<Decision> trace() {
        return trace;
    }

    Move respond(Heard heard, SkillAccess<?> skill) throws InvalidReplyException {
        return proceed(() -> engine.respond(heard, floor.engine()), skill);
    }

    /** Whether the input is a call that the engine has made. */
    boolean awaits(Input input) {
        return input instanceof Input.Event event
                && event.name().equals(ApiRequest.TYPE)
                && engine.awaited(floor.engine()).isPresent();
    }

    Move failed(String why, SkillAccess<?> skill) throws InvalidReplyException {
        floor = new Floor(floor.skills(), floor.engine(), true);
        return proceed(() -> engine.failed(why, requireNonNull(floor.engine())), skill);
    }

    /** Empty if the reply has nothing for the engine. An API may answer late, after it has asked for a permission. */
    Optional<Move> after(Input input, Reply reply, DialogMemory memory, SkillAccess<?> skill)
            throws InvalidReplyException {
        floor = new Floor(floor.skills(), floor.engine(), true);
        Optional<DelegateRequest> delegation =
                DelegateRequest.in(reply).filter(request -> !request.toSkill() || awaits(input) || !floor.skills());
        if (delegation.isPresent()) {
            said.add(reply);
            return Optional.of(delegate(delegation.get(), memory, skill));
        }
        Optional<JsonNode> result = ApiRequest.resultIn(reply);
        Optional<Action> awaited = engine.awaited(floor.engine())
                .filter(any -> result.isPresent() || (awaits(input) && !turnsToTheUser(reply)));
        if (awaited.isEmpty()) {
            return Optional.empty();
        }
        if (result.filter(json -> !json.isNull()).isEmpty()
                && (Said.speaks(reply) || !awaited.get().resultType().isEmpty())) {
            // An SDK's error handler answers with an apology, and with status 200.
            return Optional.of(failed(
                    "The response has no apiResponse."
                            + (reply.speech() == null
                                    ? ""
                                    : " It says: " + reply.speech().text()),
                    skill));
        }
        said.add(new Reply(null, null, reply.next(), reply.attachments()));
        endedBySkill |= reply.next() == Reply.Next.END;
        return Optional.of(proceed(
                () -> engine.answered(
                        result.orElse(JsonNodeFactory.instance.nullNode()),
                        endedBySkill,
                        requireNonNull(floor.engine())),
                skill));
    }

    private static boolean turnsToTheUser(Reply reply) {
        return reply.attachments().stream()
                .anyMatch(each -> each instanceof DialogStep
                        || each instanceof Attachment.PermissionRequest
                        || each instanceof Attachment.PermissionCard
                        || each instanceof Attachment.AccountLinkCard
                        || (each instanceof Attachment.Directive directive
                                && directive.type().startsWith("Connections.")));
    }

    private Move delegate(DelegateRequest directive, DialogMemory memory, SkillAccess<?> skill)
            throws InvalidReplyException {
        Intent named = directive.request();
        trace.add(new Decision(
                Decision.Kind.DELEGATION,
                directive.toSkill() ? "skill" : "AMAZON.Conversations",
                "The skill has handed over %s%s."
                        .formatted(
                                named == null ? "the user's request" : named.name(),
                                directive.forOneTurn() ? ", for this turn only" : ""),
                ""));
        floor = new Floor(directive.forOneTurn() ? floor.skills() : directive.toSkill(), floor.engine(), true);
        Input request = named == null ? hearing.given() : named.withoutResolutions();
        if (directive.toSkill()) {
            return listener.hear(request, new DialogMemory(null, memory.entities(), null, floor), hearing.now())
                    .move();
        }
        if (named != null && !engine.hasEvent(named.name())) {
            throw new InvalidReplyException(
                    "Dialog.DelegateRequest names the event '%s', which no sample expects with Invoke."
                            .formatted(named.name()));
        }
        return respond(engine.hear(request, floor.engine(), memory.situation(hearing.now())), skill);
    }

    private Move proceed(Supplier<Progress> work, SkillAccess<?> skill) throws InvalidReplyException {
        Progress progress;
        try {
            progress = work.get();
        } catch (RenderException e) {
            throw new InvalidReplyException(String.valueOf(e.getMessage()));
        }
        floor = new Floor(floor.skills(), progress.memory(), floor.knownToSkill());
        trace.addAll(progress.trace());
        if (progress.call() != null) {
            said.add(progress.reply());
            return new Move.Call(progress.call().toEvent());
        }
        if (progress.reply().next() == Reply.Next.END && floor.knownToSkill() && !endedBySkill) {
            tellOfTheEnd(skill);
        }
        return new Move.Say(progress.reply(), null);
    }

    /** Many skills save only then. */
    private void tellOfTheEnd(SkillAccess<?> skill) {
        try {
            skill.attempt(new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null));
        } catch (CallFailedException e) {
            trace.add(new Decision(Decision.Kind.API, "SessionEndedRequest", "It has failed. " + e.getMessage(), ""));
        }
    }
}

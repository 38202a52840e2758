package io.antiphon.dialogmanager;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.engine.AcdlEngine;
import io.antiphon.acdl.engine.AcdlTurnResult;
import io.antiphon.acdl.engine.InterpretedInput;
import io.antiphon.acdl.program.AcdlAction;
import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.alexa.DelegateRequestDirective;
import io.antiphon.apla.AplaRenderException;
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

/**
 * Runs the ACDL engine (Alexa Conversations) for one turn. It routes the engine's API calls to the skill, and passes
 * control between the engine and the skill.
 */
final class AcdlEngineTurn {

    private final AcdlEngine engine;
    private final InputInterpreter interpreter;
    private final UnderstoodInput understood;
    private final SkillReplyCollector collectedReplies;
    private final List<Decision> trace = new ArrayList<>();
    private AcdlDialogState acdlState;
    private boolean endedBySkill;

    AcdlEngineTurn(
            AcdlEngine engine,
            InputInterpreter interpreter,
            UnderstoodInput understood,
            SkillReplyCollector collectedReplies) {
        this.engine = engine;
        this.interpreter = interpreter;
        this.understood = understood;
        this.collectedReplies = collectedReplies;
        this.acdlState = AcdlDialogState.of(understood.memory(), engine);
    }

    AcdlDialogState acdlState() {
        return acdlState;
    }

    List<Decision> trace() {
        return trace;
    }

    DialogAction respond(InterpretedInput input, DialogSkill<?> skill) throws InvalidReplyException {
        return runEngine(() -> engine.respond(input, acdlState.engine()), skill);
    }

    /** Whether the input is an API call that the engine has made and is waiting for. */
    boolean isEngineApiCall(Input input) {
        return input instanceof Input.Event event
                && event.name().equals(ConversationsApiRequest.TYPE)
                && engine.pendingAction(acdlState.engine()).isPresent();
    }

    DialogAction onApiCallFailed(String why, DialogSkill<?> skill) throws InvalidReplyException {
        acdlState = acdlState.afterSkillCall();
        return runEngine(() -> engine.resumeWithFailure(why, requireNonNull(acdlState.engine())), skill);
    }

    /**
     * Returns the next action, or empty if the skill's reply has nothing for the engine. An API may return its result
     * in a later call, after it has asked for a permission.
     */
    Optional<DialogAction> onSkillReply(Input input, Reply reply, DialogMemory memory, DialogSkill<?> skill)
            throws InvalidReplyException {
        acdlState = acdlState.afterSkillCall();
        Optional<DelegateRequestDirective> delegation = DelegateRequestDirective.fromReply(reply)
                .filter(request -> !request.toSkill() || isEngineApiCall(input) || !acdlState.skills());
        if (delegation.isPresent()) {
            collectedReplies.add(reply);
            return Optional.of(delegate(delegation.get(), memory, skill));
        }
        Optional<JsonNode> result = ConversationsApiRequest.resultFromReply(reply);
        if (result.isEmpty() && (!isEngineApiCall(input) || asksTheUser(reply))) {
            return Optional.empty();
        }
        Optional<AcdlAction> awaited = engine.pendingAction(acdlState.engine());
        if (awaited.isEmpty()) {
            return Optional.empty();
        }
        if (result.filter(json -> !json.isNull()).isEmpty()
                && (SkillReplyCollector.hasSpeech(reply)
                        || !awaited.get().resultType().isEmpty())) {
            // The error handler of an ASK SDK responds with an apology and status 200.
            return Optional.of(onApiCallFailed(
                    "The response has no apiResponse."
                            + (reply.speech() == null
                                    ? ""
                                    : " It says: " + reply.speech().text()),
                    skill));
        }
        collectedReplies.add(new Reply(null, null, reply.next(), reply.attachments()));
        endedBySkill |= reply.next() == Reply.Next.END;
        return Optional.of(runEngine(
                () -> engine.resumeWithResult(
                        result.orElse(JsonNodeFactory.instance.nullNode()),
                        endedBySkill,
                        requireNonNull(acdlState.engine())),
                skill));
    }

    private static boolean asksTheUser(Reply reply) {
        return reply.attachments().stream()
                .anyMatch(each -> each instanceof DialogStep
                        || each instanceof Attachment.PermissionRequest
                        || each instanceof Attachment.PermissionCard
                        || each instanceof Attachment.AccountLinkCard
                        || (each instanceof Attachment.Directive directive
                                && directive.type().startsWith("Connections.")));
    }

    private DialogAction delegate(DelegateRequestDirective directive, DialogMemory memory, DialogSkill<?> skill)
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
        acdlState = new AcdlDialogState(
                directive.forOneTurn() ? acdlState.skills() : directive.toSkill(), acdlState.engine(), true);
        Input request = named == null ? understood.originalInput() : named.withoutResolutions();
        if (directive.toSkill()) {
            return interpreter
                    .interpret(request, new DialogMemory(null, memory.entities(), null, acdlState), understood.now())
                    .firstAction();
        }
        if (named != null && !engine.hasEvent(named.name())) {
            throw new InvalidReplyException(
                    "Dialog.DelegateRequest names the event '%s', which no sample expects with Invoke."
                            .formatted(named.name()));
        }
        return respond(
                engine.understand(request, acdlState.engine(), memory.understandingContext(understood.now())), skill);
    }

    private DialogAction runEngine(Supplier<AcdlTurnResult> work, DialogSkill<?> skill) throws InvalidReplyException {
        AcdlTurnResult result;
        try {
            result = work.get();
        } catch (AplaRenderException e) {
            throw new InvalidReplyException(String.valueOf(e.getMessage()));
        }
        acdlState = new AcdlDialogState(acdlState.skills(), result.state(), acdlState.knownToSkill());
        trace.addAll(result.trace());
        if (result.call() != null) {
            collectedReplies.add(result.reply());
            return new DialogAction.CallSkill(result.call().toEvent());
        }
        if (result.reply().next() == Reply.Next.END && acdlState.knownToSkill() && !endedBySkill) {
            sendSessionEnded(skill);
        }
        return new DialogAction.ReplyToUser(result.reply(), null);
    }

    /** Many skills save their data only when they receive {@code SessionEndedRequest}. */
    private void sendSessionEnded(DialogSkill<?> skill) {
        try {
            skill.tryCall(new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null));
        } catch (SkillCallFailedException e) {
            trace.add(new Decision(Decision.Kind.API, "SessionEndedRequest", "The call failed. " + e.getMessage(), ""));
        }
    }
}

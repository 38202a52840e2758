package io.antiphon.dialogmanager;

import io.antiphon.alexa.DelegateRequestDirective;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.DialogQuestion;
import io.antiphon.understanding.LanguageUnderstander;
import io.antiphon.understanding.UnderstandingContext;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code Dialog.*} directive in a skill's reply and returns the next action. It rejects the same replies as
 * Alexa does.
 */
final class DialogDirectiveHandler {

    private final InteractionModel model;
    private final LanguageUnderstander understander;

    DialogDirectiveHandler(InteractionModel model, LanguageUnderstander understander) {
        this.model = model;
        this.understander = understander;
    }

    DialogAction nextAction(Input input, Reply reply, DialogMemory memory, ZonedDateTime now)
            throws InvalidReplyException {
        Optional<DialogStep> found = findDialogStep(reply);
        if (found.isEmpty()) {
            if (isHelp(input)
                    && memory.pending() instanceof PendingQuestion.IntentQuestion open
                    && asksNothing(reply)) {
                return new DialogAction.ReplyToUser(open.again(), open);
            }
            return new DialogAction.ReplyToUser(reply, stillPending(input, reply, memory.pending()));
        }
        DialogStep step = found.get();
        Intent intent = targetIntent(step, input, memory.understandingContext(now));
        return switch (step) {
            case DialogStep.Delegate delegate -> delegate(intent, input, reply);
            case DialogStep.ElicitSlot elicit ->
                ask(DialogQuestion.forSlot(intent, checkSlotExists(intent, elicit.slot())), reply);
            case DialogStep.ConfirmSlot confirm ->
                ask(DialogQuestion.toConfirm(intent, checkSlotExists(intent, confirm.slot())), reply);
            case DialogStep.ConfirmIntent confirm -> ask(DialogQuestion.toConfirm(intent), reply);
        };
    }

    /** Converts a {@code Dialog.DelegateRequest} that targets the skill itself to a {@code Dialog.Delegate}. */
    static Reply withoutDelegateRequest(Reply reply) throws InvalidReplyException {
        Optional<DelegateRequestDirective> request = DelegateRequestDirective.fromReply(reply);
        if (request.isEmpty()) {
            return reply;
        }
        if (!request.get().toSkill()) {
            throw new InvalidReplyException(
                    "The response hands over to AMAZON.Conversations, but the package has no dialogs in ACDL. Put them into skill-package/conversations/.");
        }
        return reply.withAttachments(reply.attachments().stream()
                .map(each -> DelegateRequestDirective.isDelegateRequest(each)
                        ? new DialogStep.Delegate(request.get().request())
                        : each)
                .toList());
    }

    private static Optional<DialogStep> findDialogStep(Reply reply) throws InvalidReplyException {
        for (Attachment.Directive directive : reply.all(Attachment.Directive.class)) {
            if (directive.type().startsWith("Dialog.")) {
                throw new InvalidReplyException(
                        "The directive %s is not supported here. Use Dialog.Delegate, ElicitSlot, ConfirmSlot or ConfirmIntent."
                                .formatted(directive.type()));
            }
        }
        List<DialogStep> steps = reply.all(DialogStep.class);
        if (steps.size() > 1) {
            throw new InvalidReplyException(
                    "The response has %d dialog directives. Return only one.".formatted(steps.size()));
        }
        if (!steps.isEmpty() && reply.next() == Reply.Next.END) {
            throw new InvalidReplyException(
                    "The response has a dialog directive and ends the session. Leave shouldEndSession out, or set it to false.");
        }
        return steps.stream().findFirst();
    }

    /** A question stays pending after a request for help, and after an event that the skill answers without speech. */
    private @Nullable PendingQuestion stillPending(Input input, Reply reply, @Nullable PendingQuestion pending) {
        if (input instanceof Input.Event event
                && !event.name().equals(PermissionConsentDialog.RESPONSE)
                && !SkillReplyCollector.hasSpeech(reply)) {
            return pending;
        }
        // The help text may end in its own question, and a yes to that question must not confirm anything.
        boolean yesIsAmbiguous = model.intent(Intent.YES).isPresent();
        return isHelp(input)
                        && pending instanceof PendingQuestion.IntentQuestion about
                        && !(about.question().yesOrNo() && yesIsAmbiguous)
                ? pending
                : null;
    }

    private static boolean isHelp(Input input) {
        return input instanceof Intent intent && intent.is(Intent.HELP);
    }

    private static boolean asksNothing(Reply reply) {
        return reply.next() == Reply.Next.LISTEN
                && reply.reprompt() == null
                && (reply.speech() == null || !reply.speech().text().matches("(?s).*[?？؟]\\P{L}*"));
    }

    private Intent targetIntent(DialogStep step, Input input, UnderstandingContext context)
            throws InvalidReplyException {
        Intent updated = step.updatedIntent();
        if (updated == null) {
            if (input instanceof Intent intent) {
                return intent;
            }
            throw new InvalidReplyException(
                    "The request had no intent, so the dialog directive needs an updatedIntent.");
        }
        if (isDifferentIntent(updated, input)
                && (model.intent(updated.name()).isEmpty() || updated.name().startsWith("AMAZON."))) {
            throw new InvalidReplyException(
                    "The updatedIntent '%s' is not one of the model's custom intents.".formatted(updated.name()));
        }
        // The skill may have changed a value and left the old resolutions in place.
        return understander.resolve(updated.withoutResolutions(), context);
    }

    private DialogAction delegate(Intent intent, Input input, Reply reply) throws InvalidReplyException {
        if (isDifferentIntent(intent, input)) {
            return DelegationRules.start(model, intent);
        }
        if (SkillReplyCollector.hasSpeech(reply)) {
            throw new InvalidReplyException(
                    "The response has speech together with Dialog.Delegate, but the dialog model supplies the speech. Remove the speech, or ask with Dialog.ElicitSlot.");
        }
        return new DialogAction.RunDialogModel(intent);
    }

    private static DialogAction ask(DialogQuestion question, Reply reply) throws InvalidReplyException {
        if (!SkillReplyCollector.hasSpeech(reply)) {
            throw new InvalidReplyException(
                    "The response asks the user something with a dialog directive, but has no speech to ask with.");
        }
        Speech reprompt = reply.reprompt();
        Speech again = reprompt == null || reprompt.text().isBlank() ? reply.speech() : reprompt;
        return new DialogAction.ReplyToUser(
                reply,
                new PendingQuestion.ExactIntentQuestion(
                        question,
                        new Reply(
                                again, again, Reply.Next.LISTEN, List.copyOf(reply.all(Attachment.QuickReplies.class))),
                        false));
    }

    private String checkSlotExists(Intent intent, String name) throws InvalidReplyException {
        List<String> slots = model.intent(intent.name()).stream()
                .flatMap(definition -> definition.slots().stream())
                .map(SlotDefinition::name)
                .toList();
        if (!slots.contains(name)) {
            throw new InvalidReplyException("The dialog directive names the slot '%s', but %s has %s."
                    .formatted(name, intent.name(), slots.isEmpty() ? "none" : "only " + String.join(", ", slots)));
        }
        return name;
    }

    private static boolean isDifferentIntent(Intent intent, Input input) {
        return !(input instanceof Intent current && current.is(intent.name()));
    }
}

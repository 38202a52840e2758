package io.antiphon.dialogmodel;

import io.antiphon.alexa.DelegateRequest;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.interactionmodel.InteractionModel;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.understanding.Question;
import io.antiphon.understanding.Situation;
import io.antiphon.understanding.Understander;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads from a skill's reply how the dialog goes on, and refuses what Alexa would refuse. */
final class Directions {

    private final InteractionModel model;
    private final Understander understander;

    Directions(InteractionModel model, Understander understander) {
        this.model = model;
        this.understander = understander;
    }

    Move after(Input input, Reply reply, DialogMemory memory, ZonedDateTime now) throws InvalidReplyException {
        Optional<DialogStep> found = step(reply);
        if (found.isEmpty()) {
            if (isHelp(input) && memory.pending() instanceof Pending.AboutIntent open && asksNothing(reply)) {
                return new Move.Say(open.again(), open);
            }
            return new Move.Say(reply, stillPending(input, reply, memory.pending()));
        }
        DialogStep step = found.get();
        Intent intent = subject(step, input, memory.situation(now));
        return switch (step) {
            case DialogStep.Delegate delegate -> delegate(intent, input, reply);
            case DialogStep.ElicitSlot elicit -> ask(Question.forSlot(intent, slot(intent, elicit.slot())), reply);
            case DialogStep.ConfirmSlot confirm -> ask(Question.toConfirm(intent, slot(intent, confirm.slot())), reply);
            case DialogStep.ConfirmIntent confirm -> ask(Question.toConfirm(intent), reply);
        };
    }

    /** A skill that hands the user to itself delegates an intent. */
    static Reply withoutDelegateRequest(Reply reply) throws InvalidReplyException {
        Optional<DelegateRequest> request = DelegateRequest.in(reply);
        if (request.isEmpty()) {
            return reply;
        }
        if (!request.get().toSkill()) {
            throw new InvalidReplyException(
                    "The response hands over to AMAZON.Conversations, but the package has no dialogs in ACDL. Put them into skill-package/conversations/.");
        }
        return reply.withAttachments(reply.attachments().stream()
                .map(each -> DelegateRequest.is(each)
                        ? new DialogStep.Delegate(request.get().request())
                        : each)
                .toList());
    }

    private static Optional<DialogStep> step(Reply reply) throws InvalidReplyException {
        for (Attachment.Directive directive : reply.all(Attachment.Directive.class)) {
            if (directive.type().startsWith("Dialog.")) {
                throw new InvalidReplyException(
                        "The directive %s is not supported here. Use Dialog.Delegate, ElicitSlot, ConfirmSlot or ConfirmIntent."
                                .formatted(directive.type()));
            }
        }
        List<DialogStep> steps = reply.all(DialogStep.class);
        if (steps.size() > 1) {
            throw new InvalidReplyException("The response has %d dialog directives. Give one.".formatted(steps.size()));
        }
        if (!steps.isEmpty() && reply.next() == Reply.Next.END) {
            throw new InvalidReplyException(
                    "The response has a dialog directive and ends the session. Leave shouldEndSession out, or set it to false.");
        }
        return steps.stream().findFirst();
    }

    /** A question outlasts help, and an event that the skill has no words for. */
    private @Nullable Pending stillPending(Input input, Reply reply, @Nullable Pending pending) {
        if (input instanceof Input.Event event && !event.name().equals(Consents.RESPONSE) && !Said.speaks(reply)) {
            return pending;
        }
        // Help may end in a question of its own, and a yes to that must not confirm anything.
        boolean yesIsAmbiguous = model.intent(Intent.YES).isPresent();
        return isHelp(input)
                        && pending instanceof Pending.AboutIntent about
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

    private Intent subject(DialogStep step, Input input, Situation situation) throws InvalidReplyException {
        Intent updated = step.updatedIntent();
        if (updated == null) {
            if (input instanceof Intent intent) {
                return intent;
            }
            throw new InvalidReplyException(
                    "The request had no intent, so the dialog directive needs an updatedIntent.");
        }
        if (isAnother(updated, input)
                && (model.intent(updated.name()).isEmpty() || updated.name().startsWith("AMAZON."))) {
            throw new InvalidReplyException(
                    "The updatedIntent '%s' is not one of the model's custom intents.".formatted(updated.name()));
        }
        // The skill may have changed a value and left its resolutions as they were.
        return understander.resolve(updated.withoutResolutions(), situation);
    }

    private Move delegate(Intent intent, Input input, Reply reply) throws InvalidReplyException {
        if (isAnother(intent, input)) {
            return Strategies.start(model, intent);
        }
        if (Said.speaks(reply)) {
            throw new InvalidReplyException(
                    "The response has speech beside Dialog.Delegate, where the dialog model speaks. Leave it out, or ask with Dialog.ElicitSlot.");
        }
        return new Move.Delegate(intent);
    }

    private static Move ask(Question question, Reply reply) throws InvalidReplyException {
        if (!Said.speaks(reply)) {
            throw new InvalidReplyException(
                    "The response asks the user something with a dialog directive, but has no speech to ask with.");
        }
        Speech reprompt = reply.reprompt();
        Speech again = reprompt == null || reprompt.text().isBlank() ? reply.speech() : reprompt;
        return new Move.Say(
                reply,
                new Pending.AboutIntent(
                        question,
                        new Reply(
                                again, again, Reply.Next.LISTEN, List.copyOf(reply.all(Attachment.QuickReplies.class))),
                        false));
    }

    private String slot(Intent intent, String name) throws InvalidReplyException {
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

    private static boolean isAnother(Intent intent, Input input) {
        return !(input instanceof Intent current && current.is(intent.name()));
    }
}

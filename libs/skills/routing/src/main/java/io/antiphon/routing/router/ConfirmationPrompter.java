package io.antiphon.routing.router;

import io.antiphon.alexa.AlexaChannelSettings;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.locales.PlatformTexts;
import io.antiphon.sdk.Step;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks the user to confirm an intent that was not an exact match, and resumes the request after a yes. The dialog manager
 * reads the answer, except on the real Alexa, where the answer arrives as the yes or no intent.
 */
final class ConfirmationPrompter {

    private static final String NOT_CONFIRMED = "notConfirmed";

    /**
     * A request that waits for the user's answer. It is stored as JSON with the conversation.
     *
     * @param trigger where the request continues, so that a handler that has forwarded it does not run twice
     * @param earlierQuestion the question that was open before, and is open again afterwards
     */
    record UnconfirmedRequest(
            String trigger, Intent intent, @Nullable Reply earlierQuestion) {}

    private final RoutedTurn routedTurn;
    private final RouterConversationState state;
    private boolean asked;

    ConfirmationPrompter(RoutedTurn routedTurn) {
        this.routedTurn = routedTurn;
        this.state = routedTurn.conversationState();
    }

    /**
     * If this turn answers the question, makes the request the turn's input, as confirmed or denied, and returns its
     * trigger. Any other request withdraws the question.
     */
    Optional<String> resume() {
        UnconfirmedRequest waiting = state.unconfirmed;
        String trigger = TriggerNames.of(routedTurn.turn().input());
        if (waiting == null
                || !routedTurn.hasListener()
                || DefaultHandlers.keepsLastQuestion(trigger)
                || trigger.equals(Intent.FALLBACK)) {
            return Optional.empty();
        }
        withdraw(waiting);
        Optional<Intent> answered = answered(waiting.intent());
        answered.ifPresent(routedTurn::replaceInput);
        return answered.map(intent -> waiting.trigger());
    }

    /** Returns the step to take in place of the handler, or empty if the handler may run. */
    Optional<Step> intercept(HandlerRoute handler, String trigger) {
        if (!(handler.action() instanceof ConfirmedAction action)
                || !(routedTurn.turn().input() instanceof Intent intent)) {
            return Optional.empty();
        }
        return switch (intent.confirmation()) {
            case CONFIRMED -> Optional.empty();
            case DENIED -> Optional.of(notConfirmed());
            case NONE ->
                routedTurn.isExactMatch() ? Optional.empty() : Optional.of(ask(action.view(), trigger, intent));
        };
    }

    boolean isDenied() {
        return routedTurn.turn().input() instanceof Intent intent && intent.confirmation() == Confirmation.DENIED;
    }

    static Step notConfirmed() {
        return Step.say(NOT_CONFIRMED);
    }

    /**
     * Withdraws the question unless it is still the last thing that the user was asked. A yes to a help text's own
     * question must not confirm anything.
     *
     * @param platformAsks whether the dialog manager repeats its question after a reply that has none
     */
    void afterReply(Reply reply, boolean platformAsks) {
        UnconfirmedRequest waiting = state.unconfirmed;
        boolean stillAsked = reply.reprompt() == null
                ? platformAsks
                : state.question != null && reply.reprompt().equals(state.question.reprompt());
        if (waiting != null && !asked && !stillAsked) {
            withdraw(waiting);
        }
    }

    private Optional<Intent> answered(Intent request) {
        if (!(routedTurn.turn().input() instanceof Intent answer)) {
            return Optional.empty();
        }
        if (isRealAlexa() && (answer.is(Intent.YES) || answer.is(Intent.NO))) {
            return Optional.of(
                    request.withConfirmation(answer.is(Intent.YES) ? Confirmation.CONFIRMED : Confirmation.DENIED));
        }
        return answer.is(request.name()) && answer.confirmation() != Confirmation.NONE
                ? Optional.of(answer.withDialogState(request.dialogState()))
                : Optional.empty();
    }

    private Step ask(String view, String trigger, Intent intent) {
        asked = true;
        Reply earlier = state.unconfirmed == null ? state.question : state.unconfirmed.earlierQuestion();
        state.unconfirmed = new UnconfirmedRequest(trigger, intent, earlier);
        routedTurn.draft().add(view, routedTurn.variables());
        Step listening = Step.of(Reply.silence().withNext(Reply.Next.LISTEN));
        if (isRealAlexa()) {
            // Amazon accepts Dialog.ConfirmIntent only for an intent that has a dialog model.
            return listening;
        }
        Step asking = listening.and(new DialogStep.ConfirmIntent(intent));
        boolean hasQuickReplies = !routedTurn
                .draft()
                .toReply(Reply.Next.LISTEN)
                .all(Attachment.QuickReplies.class)
                .isEmpty();
        return hasQuickReplies ? asking : asking.and(yesAndNo(routedTurn.turn().locale()));
    }

    private void withdraw(UnconfirmedRequest waiting) {
        state.unconfirmed = null;
        state.question = waiting.earlierQuestion();
    }

    /** A simulated turn on this channel has no native request, and goes through the dialog manager. */
    private boolean isRealAlexa() {
        return routedTurn.turn().channel().equals(AlexaChannelSettings.CHANNEL)
                && routedTurn.turn().nativeRequest() != null;
    }

    private static Attachment yesAndNo(Locale locale) {
        return Attachment.QuickReplies.of(
                PlatformTexts.DIALOG_PROMPTS.get("yes", locale), PlatformTexts.DIALOG_PROMPTS.get("no", locale));
    }
}

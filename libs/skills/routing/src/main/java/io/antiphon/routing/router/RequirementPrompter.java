package io.antiphon.routing.router;

import io.antiphon.alexa.AlexaSettings;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.sdk.On;
import io.antiphon.sdk.Step;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks for what a handler needs, by one means after the other, and picks the first request up again afterwards. */
final class RequirementPrompter {

    private static final String TOKEN = "antiphon.needs";
    private static final Duration WAIT_TIMEOUT = Duration.ofHours(1);
    private static final Set<String> CONTINUE_TRIGGERS = Set.of(
            On.LAUNCH, TriggerNames.ANSWER, Intent.FALLBACK, Intent.YES, "AMAZON.ResumeIntent", "AMAZON.NextIntent");

    /**
     * A request that waits. It is kept with the user, since Alexa ends the session to ask, and so may signing in.
     *
     * @param tried the means by which the user has been asked
     */
    record SuspendedRequest(String state, String trigger, Input input, String need, Set<String> tried, Instant until) {}

    private final RoutedTurn routedTurn;
    private Set<String> tried = Set.of();
    private boolean refused;

    RequirementPrompter(RoutedTurn routedTurn) {
        this.routedTurn = routedTurn;
    }

    /** The request that this turn lets go on, if any. */
    Optional<SuspendedRequest> requestToResume() {
        SuspendedRequest suspendedRequest = routedTurn.user().waiting;
        Input input = routedTurn.turn().input();
        String trigger = TriggerNames.of(input);
        if (suspendedRequest == null
                || !routedTurn.hasListener()
                || trigger.equals(Intent.HELP)
                || trigger.equals(Intent.REPEAT)) {
            return Optional.empty();
        }
        boolean inTime = routedTurn.context().now().toInstant().isBefore(suspendedRequest.until());
        boolean forAccount = suspendedRequest.need().equals(HandlerRequirement.ACCOUNT);
        if (forAccount && routedTurn.context().accessToken().isEmpty() && CONTINUE_TRIGGERS.contains(trigger)) {
            // Until the link is made, anything vague is answered with the link again.
            return Optional.of(suspendedRequest).filter(any -> !trigger.equals(On.LAUNCH) && inTime);
        }
        routedTurn.user().waiting = null;
        boolean answers = forAccount ? CONTINUE_TRIGGERS.contains(trigger) : acceptAnswer(input, suspendedRequest);
        tried = answers ? suspendedRequest.tried() : Set.of();
        return Optional.of(suspendedRequest).filter(any -> answers && inTime);
    }

    /** Empty if there is no means left, so that the need is denied. */
    Optional<Step> ask(HandlerRequirement handlerRequirement, String trigger) {
        List<String> scopes = handlerRequirement.scopes();
        String byPermission = "permission " + handlerRequirement.name();
        String inWords = "words " + handlerRequirement.name();
        // Amazon's understanding has no intent for an answer in the user's own words.
        boolean hearsWords = !routedTurn.turn().channel().equals(AlexaSettings.CHANNEL);
        if (scopes.isEmpty()) {
            // Without a question pending, "done" would be taken for stop.
            Step signIn = Step.say("signIn").and(new Attachment.AccountLinkCard());
            return waitFor(
                    handlerRequirement,
                    trigger,
                    "link",
                    hearsWords ? signIn.and(eliciting(TriggerNames.ANYTHING_SLOT)) : signIn);
        }
        if (!tried.contains(byPermission)
                && (handlerRequirement.questionView().isEmpty()
                        || scopes.stream()
                                .anyMatch(scope -> !routedTurn.context().hasPermission(scope)
                                        && routedTurn.context().hasDetailsBehind(scope)))) {
            return waitFor(
                    handlerRequirement,
                    trigger,
                    byPermission,
                    Step.say().and(new Attachment.PermissionRequest(scopes, TOKEN)));
        }
        return handlerRequirement
                .questionView()
                .filter(view -> hearsWords && !tried.contains(inWords))
                .flatMap(view -> waitFor(
                        handlerRequirement, trigger, inWords, Step.say(view).and(eliciting(TriggerNames.ANSWER_SLOT))));
    }

    /** A user who has not said no can still grant it on a card. */
    Optional<Attachment> permissionCard(HandlerRequirement handlerRequirement) {
        return Optional.of(handlerRequirement.scopes())
                .filter(scopes -> !scopes.isEmpty() && !refused)
                .map(Attachment.PermissionCard::new);
    }

    private boolean acceptAnswer(Input input, SuspendedRequest suspendedRequest) {
        if (input instanceof Intent intent && intent.is(TriggerNames.ANSWER)) {
            intent.value(TriggerNames.ANSWER_SLOT)
                    .ifPresent(value -> routedTurn.user().details.put(suspendedRequest.need(), value));
            return true;
        }
        if (input instanceof Intent intent && intent.is(Intent.NO)) {
            refused = true;
            return true;
        }
        if (input instanceof Input.Event event
                && event.payload().path("token").asString("").equals(TOKEN)) {
            refused = event.payload().at("/payload/status").asString("").equals("DENIED");
            return true;
        }
        return false;
    }

    private Optional<Step> waitFor(HandlerRequirement handlerRequirement, String trigger, String means, Step asking) {
        Set<String> all = Stream.concat(tried.stream(), Stream.of(means)).collect(Collectors.toSet());
        routedTurn.user().waiting = new SuspendedRequest(
                routedTurn.state(),
                trigger,
                routedTurn.turn().input(),
                handlerRequirement.name(),
                all,
                routedTurn.context().now().toInstant().plus(WAIT_TIMEOUT));
        return Optional.of(asking);
    }

    private static DialogStep eliciting(String slot) {
        return new DialogStep.ElicitSlot(slot, Intent.of(TriggerNames.ANSWER));
    }
}

package io.antiphon.routing.router;

import io.antiphon.alexa.AlexaChannelSettings;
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
import org.jspecify.annotations.Nullable;

/**
 * Asks the user for what a handler needs, and then resumes the original request. It tries a permission request first,
 * and then a spoken question.
 */
final class RequirementPrompter {

    private static final String TOKEN = "antiphon.needs";
    private static final Duration WAIT_TIMEOUT = Duration.ofHours(1);
    private static final Set<String> CONTINUE_TRIGGERS = Set.of(
            On.LAUNCH, TriggerNames.ANSWER, Intent.FALLBACK, Intent.YES, "AMAZON.ResumeIntent", "AMAZON.NextIntent");

    /**
     * A request that waits for a requirement. It is stored with the user and not the conversation, because Alexa ends
     * the session to ask for a permission, and signing in may end it too.
     *
     * @param tried the ways in which the user has already been asked
     * @param exactMatch whether the request was an exact match. Null counts as false
     */
    record SuspendedRequest(
            String state,
            String trigger,
            Input input,
            String need,
            Set<String> tried,
            Instant until,
            @Nullable Boolean exactMatch) {}

    private final RoutedTurn routedTurn;
    private Set<String> tried = Set.of();
    private boolean refused;

    RequirementPrompter(RoutedTurn routedTurn) {
        this.routedTurn = routedTurn;
    }

    /** Returns the suspended request that this turn resumes, if any. */
    Optional<SuspendedRequest> requestToResume() {
        SuspendedRequest suspendedRequest = routedTurn.userState().waiting;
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
            // Until the account is linked, a vague utterance gets the sign-in link again.
            return inTime && !trigger.equals(On.LAUNCH) ? Optional.of(suspendedRequest) : Optional.empty();
        }
        routedTurn.userState().waiting = null;
        boolean answers = forAccount ? CONTINUE_TRIGGERS.contains(trigger) : acceptAnswer(input, suspendedRequest);
        tried = answers ? suspendedRequest.tried() : Set.of();
        return answers && inTime ? Optional.of(suspendedRequest) : Optional.empty();
    }

    /**
     * Returns the step that asks for the requirement, or empty if every way was tried and the requirement is denied.
     */
    Optional<Step> ask(HandlerRequirement requirement, String trigger) {
        List<String> scopes = requirement.scopes();
        String byPermission = "permission " + requirement.name();
        String inWords = "words " + requirement.name();
        // Amazon's language understanding has no intent for a free-text answer.
        boolean acceptsFreeText = !routedTurn.turn().channel().equals(AlexaChannelSettings.CHANNEL);
        if (scopes.isEmpty()) {
            // Without a pending question, "done" would be understood as stop.
            Step signIn = Step.say("signIn").and(new Attachment.AccountLinkCard());
            return waitFor(
                    requirement,
                    trigger,
                    "link",
                    acceptsFreeText ? signIn.and(eliciting(TriggerNames.ANYTHING_SLOT)) : signIn);
        }
        if (!tried.contains(byPermission)
                && (requirement.questionView().isEmpty()
                        || scopes.stream()
                                .anyMatch(scope -> !routedTurn.context().hasPermission(scope)
                                        && routedTurn.context().hasDetailsBehind(scope)))) {
            return waitFor(
                    requirement,
                    trigger,
                    byPermission,
                    Step.say().and(new Attachment.PermissionRequest(scopes, TOKEN)));
        }
        if (!acceptsFreeText || tried.contains(inWords)) {
            return Optional.empty();
        }
        return requirement
                .questionView()
                .flatMap(view -> waitFor(
                        requirement, trigger, inWords, Step.say(view).and(eliciting(TriggerNames.ANSWER_SLOT))));
    }

    /** Returns a permission card, unless the user has explicitly refused the permission. */
    Optional<Attachment> permissionCard(HandlerRequirement requirement) {
        if (refused || requirement.scopes().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Attachment.PermissionCard(requirement.scopes()));
    }

    private boolean acceptAnswer(Input input, SuspendedRequest suspendedRequest) {
        if (input instanceof Intent intent && intent.is(TriggerNames.ANSWER)) {
            intent.value(TriggerNames.ANSWER_SLOT)
                    .ifPresent(value -> routedTurn.userState().details.put(suspendedRequest.need(), value));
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

    private Optional<Step> waitFor(HandlerRequirement requirement, String trigger, String means, Step asking) {
        Set<String> all = Stream.concat(tried.stream(), Stream.of(means)).collect(Collectors.toSet());
        routedTurn.userState().waiting = new SuspendedRequest(
                routedTurn.state(),
                trigger,
                routedTurn.turn().input(),
                requirement.name(),
                all,
                routedTurn.context().now().toInstant().plus(WAIT_TIMEOUT),
                routedTurn.isExactMatch());
        return Optional.of(asking);
    }

    private static DialogStep eliciting(String slot) {
        return new DialogStep.ElicitSlot(slot, Intent.of(TriggerNames.ANSWER));
    }
}

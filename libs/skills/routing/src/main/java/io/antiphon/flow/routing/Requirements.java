package io.antiphon.flow.routing;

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
final class Requirements {

    private static final String TOKEN = "antiphon.needs";
    private static final Duration PATIENCE = Duration.ofHours(1);
    private static final Set<String> GOING_ON =
            Set.of(On.LAUNCH, Triggers.ANSWER, Intent.FALLBACK, Intent.YES, "AMAZON.ResumeIntent", "AMAZON.NextIntent");

    /**
     * A request that waits. It is kept with the user, since Alexa ends the session to ask, and so may signing in.
     *
     * @param tried the means by which the user has been asked
     */
    record Waiting(String state, String trigger, Input input, String need, Set<String> tried, Instant until) {}

    private final Run run;
    private Set<String> tried = Set.of();
    private boolean refused;

    Requirements(Run run) {
        this.run = run;
    }

    /** The request that this turn lets go on, if any. */
    Optional<Waiting> resumed() {
        Waiting waiting = run.user().waiting;
        Input input = run.turn().input();
        String trigger = Triggers.of(input);
        if (waiting == null || !run.isHeard() || trigger.equals(Intent.HELP) || trigger.equals(Intent.REPEAT)) {
            return Optional.empty();
        }
        boolean inTime = run.context().now().toInstant().isBefore(waiting.until());
        boolean forAccount = waiting.need().equals(Need.ACCOUNT);
        if (forAccount && run.context().accessToken().isEmpty() && GOING_ON.contains(trigger)) {
            // Until the link is made, anything vague is answered with the link again.
            return Optional.of(waiting).filter(any -> !trigger.equals(On.LAUNCH) && inTime);
        }
        run.user().waiting = null;
        boolean answers = forAccount ? GOING_ON.contains(trigger) : takesAnswer(input, waiting);
        tried = answers ? waiting.tried() : Set.of();
        return Optional.of(waiting).filter(any -> answers && inTime);
    }

    /** Empty if there is no means left, so that the need is denied. */
    Optional<Step> ask(Need need, String trigger) {
        List<String> scopes = need.scopes();
        String byPermission = "permission " + need.name();
        String inWords = "words " + need.name();
        // Amazon's understanding has no intent for an answer in the user's own words.
        boolean hearsWords = !run.turn().channel().equals(AlexaSettings.CHANNEL);
        if (scopes.isEmpty()) {
            // Without a question pending, "done" would be taken for stop.
            Step signIn = Step.say("signIn").and(new Attachment.AccountLinkCard());
            return waitFor(need, trigger, "link", hearsWords ? signIn.and(eliciting(Triggers.ANYTHING_SLOT)) : signIn);
        }
        if (!tried.contains(byPermission)
                && (need.question().isEmpty()
                        || scopes.stream()
                                .anyMatch(scope -> !run.context().hasPermission(scope)
                                        && run.context().hasDetailsBehind(scope)))) {
            return waitFor(
                    need, trigger, byPermission, Step.say().and(new Attachment.PermissionRequest(scopes, TOKEN)));
        }
        return need.question()
                .filter(view -> hearsWords && !tried.contains(inWords))
                .flatMap(view -> waitFor(need, trigger, inWords, Step.say(view).and(eliciting(Triggers.ANSWER_SLOT))));
    }

    /** A user who has not said no can still grant it on a card. */
    Optional<Attachment> card(Need need) {
        return Optional.of(need.scopes())
                .filter(scopes -> !scopes.isEmpty() && !refused)
                .map(Attachment.PermissionCard::new);
    }

    private boolean takesAnswer(Input input, Waiting waiting) {
        if (input instanceof Intent intent && intent.is(Triggers.ANSWER)) {
            intent.value(Triggers.ANSWER_SLOT)
                    .ifPresent(value -> run.user().details.put(waiting.need(), value));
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

    private Optional<Step> waitFor(Need need, String trigger, String means, Step asking) {
        Set<String> all = Stream.concat(tried.stream(), Stream.of(means)).collect(Collectors.toSet());
        run.user().waiting = new Waiting(
                run.state(),
                trigger,
                run.turn().input(),
                need.name(),
                all,
                run.context().now().toInstant().plus(PATIENCE));
        return Optional.of(asking);
    }

    private static DialogStep eliciting(String slot) {
        return new DialogStep.ElicitSlot(slot, Intent.of(Triggers.ANSWER));
    }
}

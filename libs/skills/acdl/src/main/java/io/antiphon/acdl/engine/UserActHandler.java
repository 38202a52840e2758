package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.StepRouteFinder.Route;
import io.antiphon.acdl.program.AcdlResponse.Role;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.conversation.Confirmation;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SlotValue;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides how the dialog reacts to a {@link UserAct}. For a request, it chooses the sample to follow. */
record UserActHandler(StepRunner walk) {

    void handle(UserAct userAct) {
        AcdlState acdlState = walk.memory();
        boolean silentBefore = acdlState.silent;
        acdlState.silent = userAct == UserAct.Remark.SILENCE;
        acdlState.turns++;
        if (!(userAct instanceof UserAct.Remark)) {
            acdlState.failed = "";
        }
        if (walk.standing().waiting == ConversationPosition.Waiting.RESULT) {
            // The skill took over the conversation instead of returning a result, so the call counts as not made.
            walk.standing().clearQuestion();
            walk.standing().at = ConversationPosition.NOWHERE;
        }
        switch (userAct) {
            case UserAct.Request request -> handleRequest(request);
            case UserAct.Response response -> new UserAnswerHandler(walk).handle(response);
            case UserAct.Remark remark -> handleRemark(acdlState.silent && silentBefore ? UserAct.Remark.STOP : remark);
        }
    }

    void handleRemark(UserAct.Remark remark) {
        Reply last = walk.memory().last;
        switch (remark) {
            case OPEN -> walk.voice().ask(walk.voice().say(Role.WELCOME, "The user has opened the skill."), false);
            case STOP -> {
                walk.voice().say(Role.BYE, "The user is leaving.");
                walk.voice().end();
            }
            case REPEAT, SILENCE -> {
                if (last == null) {
                    walk.askForMore("There is nothing to repeat.");
                } else {
                    walk.voice()
                            .addDecision(
                                    Decision.Kind.PROMPT,
                                    "repeat",
                                    "The user is silent, or asks to hear it again.",
                                    "");
                    walk.voice()
                            .repeat(
                                    remark == UserAct.Remark.REPEAT
                                            ? last
                                            : new Reply(
                                                    last.reprompt(), last.reprompt(), last.next(), last.attachments()));
                }
            }
            case RETRY -> retry();
            case HELP -> sayAndRepeatQuestion(Role.PROVIDE_HELP, "The user asks for help.");
            case THANKS -> sayAndRepeatQuestion(Role.YOU_ARE_WELCOME, "The user says thanks.");
            case PRAISE -> sayAndRepeatQuestion(Role.THANK_YOU, "The user pays a compliment.");
            case UNCLEAR ->
                sayAndRepeatQuestion(Role.OUT_OF_DOMAIN, "The words match no event, and answer no question.");
        }
    }

    private void retry() {
        Optional<ConversationFacts.CompletedCall> call = walk.context().latestCall(walk.memory().failed);
        walk.memory().failed = "";
        call.ifPresentOrElse(
                new UserAnswerHandler(walk)::repeatCall, () -> walk.askForMore("There is no call to make again."));
    }

    /** Says a skill-level response, and then repeats the open question if there is one. */
    private void sayAndRepeatQuestion(Role role, String reason) {
        walk.voice().say(role, reason);
        Optional.ofNullable(walk.standing().question).ifPresent(walk.voice()::repeat);
    }

    private void handleRequest(UserAct.Request request) {
        EventGroup eventGroup = request.topic();
        Map<List<ActionParameter>, List<SlotValue>> values = eventGroup.valuesByParameters(request.slots());
        boolean current = eventGroup.name().equals(walk.standing().currentGroup());
        if (current && walk.standing().hasQuestion()) {
            new UserAnswerHandler(walk).handle(new UserAct.Response(Confirmation.NONE, values));
            return;
        }
        StepRouteFinder routes = walk.routes();
        if (enterBestRoute(request, routes.nextExpectations(), false, "The event can follow the current step.")
                || enterBestRoute(request, routes.sampleStarts(), true, "The event starts a sample.")
                || enterBestRoute(
                        request, routes.requestsAfterEarlierCalls(), false, "The event can follow an earlier call.")) {
            return;
        }
        if (current && !values.isEmpty()) {
            new UserAnswerHandler(walk).handle(new UserAct.Response(Confirmation.NONE, values));
        } else {
            sayAndRepeatQuestion(
                    Role.OUT_OF_DOMAIN,
                    "The words match %s, but every sample has that event only after calls that have not been made."
                            .formatted(eventGroup.name()));
        }
    }

    /** Follows the route that best matches the request, and returns whether any route matched. */
    private boolean enterBestRoute(UserAct.Request request, List<Route> routes, boolean starts, String reason) {
        var sampleScorer = new SampleScorer(walk.stage());
        EventGroup eventGroup = request.topic();
        Set<ActionParameter> given = eventGroup.valuesByParameters(request.slots()).keySet().stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Optional<Route> best = routes.stream()
                .filter(route -> eventGroup.expectSteps().contains(route.step()))
                .min(Comparator.comparingDouble(
                                (Route route) -> -sampleScorer.utteranceSimilarity(route.step(), request))
                        .thenComparingInt(route -> -sampleScorer.scoreSample(route.step() + 1, given::contains)));
        best.ifPresent(route -> {
            ProgramStep.Expect expect = walk.stage().expect(route.step());
            walk.voice()
                    .addDecision(
                            Decision.Kind.HEARD,
                            expect.event().name(),
                            reason + " Among such events, its utterances are the most similar to the user's words.",
                            expect.at());
            if (starts) {
                walk.context().startSample();
                walk.standing().topics = List.of();
                walk.standing().lastCall = ConversationPosition.NOWHERE;
            } else {
                new UserAnswerHandler(walk).applyOfferIfAccepted(route.step());
            }
            walk.routes().follow(route);
            walk.standing().switchTo(eventGroup);
            assignSlots(request, route.step());
            walk.runFrom(route.step() + 1);
        });
        return best.isPresent();
    }

    /**
     * Assigns the request's slots to parameters. At this step, an event may fill other parameters than at its first
     * step in the group.
     */
    private void assignSlots(UserAct.Request request, int site) {
        EventGroup eventGroup = request.topic();
        EventGroupIndex eventGroupIndex = walk.stage().eventGroups();
        Map<String, ActionParameter> here = eventGroupIndex.parameters(site);
        Map<String, ActionParameter> first =
                eventGroupIndex.parameters(eventGroupIndex.firstStepWithSameEvent(site, eventGroup));
        eventGroup
                .valuesByParameters(request.slots())
                .forEach((parameters, values) -> first.keySet().stream()
                        .filter(field -> parameters.contains(first.get(field)))
                        .findFirst()
                        .map(here::get)
                        .map(eventGroup::parametersSharingSlot)
                        .orElse(parameters)
                        .forEach(parameter -> walk.values().assign(parameter, values)));
    }
}

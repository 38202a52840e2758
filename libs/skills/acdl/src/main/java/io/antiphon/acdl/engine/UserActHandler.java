package io.antiphon.acdl.engine;

import io.antiphon.acdl.engine.ReachableStepFinder.Route;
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
record UserActHandler(StepRunner runner) {

    void handle(UserAct userAct) {
        AcdlState state = runner.state();
        boolean silentBefore = state.silent;
        state.silent = userAct == UserAct.Remark.SILENCE;
        state.turns++;
        if (!(userAct instanceof UserAct.Remark)) {
            state.failed = "";
        }
        if (runner.position().waiting == ConversationPosition.Waiting.RESULT) {
            // The skill took over the conversation instead of returning a result, so the call counts as not made.
            runner.position().clearQuestion();
            runner.position().at = ConversationPosition.NOWHERE;
        }
        switch (userAct) {
            case UserAct.Request request -> handleRequest(request);
            case UserAct.Answer answer -> handleAnswer(answer);
            case UserAct.Remark remark -> handleRemark(state.silent && silentBefore ? UserAct.Remark.STOP : remark);
        }
    }

    void handleRemark(UserAct.Remark remark) {
        Reply last = runner.state().last;
        switch (remark) {
            case OPEN ->
                runner.replyBuilder()
                        .ask(runner.replyBuilder().say(Role.WELCOME, "The user has opened the skill."), false);
            case STOP -> {
                runner.replyBuilder().say(Role.BYE, "The user is leaving.");
                runner.replyBuilder().end();
            }
            case REPEAT, SILENCE -> {
                if (last == null) {
                    runner.askForMore("There is nothing to repeat.");
                } else {
                    runner.replyBuilder()
                            .addDecision(
                                    Decision.Kind.PROMPT,
                                    "repeat",
                                    "The user is silent, or asks to hear it again.",
                                    "");
                    runner.replyBuilder()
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
        Optional<ConversationValues.CompletedCall> call =
                runner.conversationValues().latestCall(runner.state().failed);
        runner.state().failed = "";
        call.ifPresentOrElse(
                new SlotValueAnswerHandler(runner)::repeatCall,
                () -> runner.askForMore("There is no call to make again."));
    }

    /** Says a skill-level response, and then repeats the open question if there is one. */
    private void sayAndRepeatQuestion(Role role, String reason) {
        runner.replyBuilder().say(role, reason);
        Reply question = runner.position().question;
        if (question != null) {
            runner.replyBuilder().repeat(question);
        }
    }

    private void handleRequest(UserAct.Request request) {
        UtteranceEventGroup group = request.group();
        Map<List<ActionParameter>, List<SlotValue>> values = group.valuesByParameters(request.slots());
        boolean current = group.name().equals(runner.position().currentGroup());
        if (current && runner.position().hasQuestion()) {
            handleAnswer(new UserAct.Answer(Confirmation.NONE, values));
            return;
        }
        ReachableStepFinder routes = runner.routes();
        if (enterBestRoute(request, routes.nextExpectations(), false, "The event can follow the current step.")
                || enterBestRoute(request, routes.sampleStarts(), true, "The event starts a sample.")
                || enterBestRoute(
                        request, routes.requestsAfterEarlierCalls(), false, "The event can follow an earlier call.")) {
            return;
        }
        if (current && !values.isEmpty()) {
            handleAnswer(new UserAct.Answer(Confirmation.NONE, values));
        } else {
            sayAndRepeatQuestion(
                    Role.OUT_OF_DOMAIN,
                    "The words match %s, but every sample has that event only after calls that have not been made."
                            .formatted(group.name()));
        }
    }

    /** Follows the route that best matches the request, and returns whether any route matched. */
    private boolean enterBestRoute(UserAct.Request request, List<Route> routes, boolean starts, String reason) {
        var scorer = new DialogSampleScorer(runner.program());
        UtteranceEventGroup group = request.group();
        Set<ActionParameter> given = group.valuesByParameters(request.slots()).keySet().stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Optional<Route> best = routes.stream()
                .filter(route -> group.expectSteps().contains(route.step()))
                .min(Comparator.comparingDouble((Route route) -> -scorer.utteranceSimilarity(route.step(), request))
                        .thenComparingInt(route -> -scorer.scoreSample(route.step() + 1, given::contains)));
        best.ifPresent(route -> {
            ProgramStep.Expect expect = runner.program().expect(route.step());
            runner.replyBuilder()
                    .addDecision(
                            Decision.Kind.HEARD,
                            expect.event().name(),
                            reason + " Among such events, its utterances are the most similar to the user's words.",
                            expect.at());
            if (starts) {
                runner.conversationValues().startSample();
                runner.position().topics = List.of();
                runner.position().lastCall = ConversationPosition.NOWHERE;
            } else {
                new YesNoAnswerHandler(runner).applyOfferIfAccepted(route.step());
            }
            runner.routes().follow(route);
            runner.position().switchTo(group);
            assignSlots(request, route.step());
            runner.runFrom(route.step() + 1);
        });
        return best.isPresent();
    }

    /**
     * Assigns the request's slots to parameters. The same event can occur at several steps of its group, and may fill
     * different parameters at this step than at the first one.
     */
    private void assignSlots(UserAct.Request request, int expectStep) {
        UtteranceEventGroup group = request.group();
        UtteranceEventGroupIndex eventGroups = runner.program().eventGroups();
        Map<String, ActionParameter> here = eventGroups.parameters(expectStep);
        Map<String, ActionParameter> first =
                eventGroups.parameters(eventGroups.firstStepWithSameEvent(expectStep, group));
        group.valuesByParameters(request.slots())
                .forEach((parameters, values) -> first.keySet().stream()
                        .filter(field -> parameters.contains(first.get(field)))
                        .findFirst()
                        .map(here::get)
                        .map(group::parametersSharingSlot)
                        .orElse(parameters)
                        .forEach(parameter -> runner.evaluator().assign(parameter, values)));
    }

    private void handleAnswer(UserAct.Answer answer) {
        if (answer.values().isEmpty()) {
            new YesNoAnswerHandler(runner).handle(answer.verdict());
        } else {
            new SlotValueAnswerHandler(runner).handle(answer);
        }
    }
}

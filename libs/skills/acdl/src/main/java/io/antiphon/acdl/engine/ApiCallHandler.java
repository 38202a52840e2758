package io.antiphon.acdl.engine;

import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;

import io.antiphon.acdl.engine.ReachableStepFinder.Route;
import io.antiphon.acdl.engine.ReachableStepFinder.Traversal;
import io.antiphon.acdl.program.AcdlAction;
import io.antiphon.acdl.program.AcdlProgram;
import io.antiphon.acdl.program.AcdlResponse;
import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.acdl.program.ProgramStep;
import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Builds the request for an API call, and continues the sample when the call's result or failure arrives. */
record ApiCallHandler(StepRunner runner) {

    private static final JsonNode NULL = JsonNodeFactory.instance.nullNode();

    void startCall(ProgramStep.Call step, int at) {
        AcdlAction action = runner.program().action(step.action());
        ObjectNode arguments = arguments(step);
        Optional<String> lacking = action.arguments().entrySet().stream()
                .filter(argument -> !argument.getValue().optional()
                        && !arguments.has(argument.getKey())
                        && !NOTHING.equals(step.arguments().get(argument.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
        if (lacking.isPresent()) {
            runner.position().at = at;
            handleFailure(
                    "The action is not called: %s has no value, and users cannot give one.".formatted(lacking.get()));
            return;
        }
        var slots = new LinkedHashMap<String, Slot>();
        for (ActionParameter parameter : runner.program().parameters(action.name())) {
            JsonNode value = TermEvaluator.argumentValue(arguments, parameter);
            runner.evaluator()
                    .mentionFor(parameter)
                    .filter(mention -> TermEvaluator.toJson(mention).equals(value))
                    .or(() -> runner.evaluator().mentionOf(value))
                    .ifPresent(mention -> {
                        TermEvaluator.setArgument(
                                arguments,
                                parameter,
                                TermEvaluator.toJson(mention.shape(), mention.values(), SlotValue::value));
                        if (parameter.name().equals(parameter.argument())) {
                            slots.put(parameter.name(), Slot.of(parameter.name(), mention.values()));
                        }
                        if (runner.conversationValues()
                                .mentionInSample(parameter)
                                .isEmpty()) {
                            runner.replyBuilder()
                                    .addDecision(
                                            Decision.Kind.ARGUMENT,
                                            parameter.label(),
                                            "%s is carried over from %s."
                                                    .formatted(
                                                            value,
                                                            mention.parameter().label()),
                                            "");
                        }
                    });
        }
        runner.replyBuilder()
                .addDecision(
                        Decision.Kind.API,
                        action.name(),
                        "The call comes next in the sample, and has all its required arguments: " + arguments,
                        step.at());
        runner.awaitCall(new ConversationsApiRequest(action.name(), arguments, slots), at);
    }

    void handleResult(JsonNode result, boolean ends) {
        int at = runner.position().at;
        ProgramStep.Call step = (ProgramStep.Call) runner.program().step(at);
        JsonNode arguments = recordCall(step, result);
        keepResultFields(runner.program().action(step.action()), result, arguments);
        applyResetPolicies(step);
        runner.position().ending |= ends;
        // If samples differ only in Notify's "success", no condition says which one applies. An empty result is then
        // the only sign of a failure.
        boolean empty = result.isContainer()
                && result.isEmpty()
                && !runner.program().action(step.action()).resultType().isEmpty();
        Optional<Route> failure = empty
                ? failureRoutes(at, step).filter(route -> !route.conditional()).findFirst()
                : Optional.empty();
        int equivalent = Stream.concat(Stream.of(at), runner.program().lookahead().equivalentSteps(at).stream())
                .filter(each -> !runner.onlyReportsFailure(each + 1))
                .findFirst()
                .orElse(at);
        Route next = failure.orElse(new Route(
                equivalent + 1,
                Map.of(),
                ConversationPosition.NOWHERE,
                equivalent == at ? ConversationPosition.NOWHERE : equivalent,
                false));
        runner.routes().follow(next);
        runner.runFrom(next.step());
    }

    /**
     * Responds to a failed call. A failure response under a condition was written for a particular result, so the
     * skill's general failure response is preferred to it.
     */
    void handleFailure(String cause) {
        int at = runner.position().at;
        ProgramStep.Call step = (ProgramStep.Call) runner.program().step(at);
        runner.replyBuilder().addDecision(Decision.Kind.API, step.action(), "The call has failed. " + cause, step.at());
        recordCall(step, NULL);
        runner.state().failed = step.action();
        Optional<Route> written = failureRoutes(at, step)
                .filter(route -> !route.conditional()
                        || !runner.replyBuilder().hasSkillResponse(AcdlResponse.Role.NOTIFY_FAILURE))
                .min(Comparator.comparing(Route::conditional));
        if (written.isPresent()) {
            runner.routes().follow(written.get());
            runner.runFrom(written.get().step());
            return;
        }
        runner.position().clearQuestion();
        runner.position().at = ConversationPosition.NOWHERE;
        runner.position().lastCall = ConversationPosition.NOWHERE;
        runner.position().lastSay = ConversationPosition.NOWHERE;
        runner.replyBuilder()
                .say(AcdlResponse.Role.NOTIFY_FAILURE, "The call has failed, and no sample has a response for that.");
    }

    private ObjectNode arguments(ProgramStep.Call step) {
        return runner.evaluator().arguments(step.action(), Optional.of(step));
    }

    private JsonNode recordCall(ProgramStep.Call step, JsonNode result) {
        ObjectNode arguments = arguments(step);
        runner.conversationValues()
                .recordCall(
                        step.action(),
                        step.number(),
                        arguments,
                        result,
                        runner.position().stretch,
                        runner.position().at);
        runner.position().lastCall = runner.position().at;
        return arguments;
    }

    private Stream<Route> failureRoutes(int at, ProgramStep.Call step) {
        return Stream.concat(Stream.of(at), runner.program().lookahead().equivalentSteps(at).stream())
                .flatMap(equivalent -> runner.routes().after(equivalent, Traversal.ALL_CONDITIONS).stream())
                .filter(route -> runner.program().step(route.step()) instanceof ProgramStep.Say say
                        && say.failed().equals(step.action()));
    }

    /**
     * Remembers the result's fields, so that other actions can use them as arguments. Fields that only repeat an
     * argument are skipped.
     */
    private void keepResultFields(AcdlAction action, JsonNode result, JsonNode arguments) {
        action.resultSlots().forEach((name, shape) -> {
            JsonNode value = result.path(name);
            List<SlotValue> values = slotValues(value);
            if (!values.isEmpty()
                    && !action.arguments().containsKey(name)
                    && arguments.valueStream().noneMatch(argument -> CoreOperations.areEqual(argument, value))) {
                boolean alone = action.resultSlots().values().stream()
                                .filter(shape::hasSameType)
                                .count()
                        == 1;
                runner.conversationValues()
                        .addMention(new ActionParameter(action.name() + "()", name), shape, alone, values);
            }
        });
    }

    static List<SlotValue> slotValues(JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(each -> each.isString() || each.isNumber())
                .map(each -> new SlotValue(each.asString(), List.of()))
                .toList();
    }

    private void applyResetPolicies(ProgramStep.Call step) {
        AcdlProgram.Settings settings = runner.program().settings();
        List<ActionParameter> reset = runner.program().parameters(step.action()).stream()
                .filter(settings.reset()::contains)
                .toList();
        reset.forEach(parameter -> {
            runner.conversationValues().forget(parameter);
            runner.replyBuilder()
                    .addDecision(
                            Decision.Kind.ARGUMENT,
                            parameter.label(),
                            "The policy ResetArguments clears the value.",
                            "");
        });
        if (settings.resetAll().contains(step.action())) {
            runner.conversationValues().forgetAll();
            runner.replyBuilder()
                    .addDecision(Decision.Kind.ARGUMENT, "*", "The policy ResetAllArguments clears all values.", "");
        }
    }
}

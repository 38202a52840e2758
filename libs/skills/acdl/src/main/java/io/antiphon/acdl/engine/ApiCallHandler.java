package io.antiphon.acdl.engine;

import static io.antiphon.acdl.program.RuntimeTerm.Constant.NOTHING;

import io.antiphon.acdl.engine.StepRouteFinder.Route;
import io.antiphon.acdl.engine.StepRouteFinder.Traversal;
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

/** Calls an API, and goes on from its answer. */
record ApiCallHandler(StepRunner walk) {

    private static final JsonNode NULL = JsonNodeFactory.instance.nullNode();

    void call(ProgramStep.Call step, int at) {
        AcdlAction action = walk.stage().program().action(step.action());
        ObjectNode arguments = arguments(step);
        Optional<String> lacking = action.arguments().entrySet().stream()
                .filter(argument -> !argument.getValue().optional()
                        && !arguments.has(argument.getKey())
                        && !NOTHING.equals(step.arguments().get(argument.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
        if (lacking.isPresent()) {
            walk.standing().at = at;
            handleFailure("It is not called: %s has no value, and users cannot give one.".formatted(lacking.get()));
            return;
        }
        var slots = new LinkedHashMap<String, Slot>();
        for (ActionParameter parameter : walk.stage().program().parameters(action.name())) {
            JsonNode value = TermEvaluator.argumentValue(arguments, parameter);
            walk.values()
                    .mentionFor(parameter)
                    .filter(mention -> TermEvaluator.toJson(mention).equals(value))
                    .or(() -> walk.values().mentionOf(value))
                    .ifPresent(mention -> {
                        TermEvaluator.setArgument(
                                arguments,
                                parameter,
                                TermEvaluator.toJson(mention.shape(), mention.values(), SlotValue::value));
                        if (parameter.name().equals(parameter.argument())) {
                            slots.put(parameter.name(), Slot.of(parameter.name(), mention.values()));
                        }
                        if (walk.context().mentionInSample(parameter).isEmpty()) {
                            walk.voice()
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
        walk.voice()
                .addDecision(
                        Decision.Kind.API,
                        action.name(),
                        "It comes next in the sample, and has all that it requires: " + arguments,
                        step.at());
        walk.awaitCall(new ConversationsApiRequest(action.name(), arguments, slots), at);
    }

    void handleResult(JsonNode result, boolean ends) {
        int at = walk.standing().at;
        ProgramStep.Call step = (ProgramStep.Call) walk.stage().step(at);
        JsonNode arguments = recordCall(step, result);
        keepResultFields(walk.stage().program().action(step.action()), result, arguments);
        applyResetPolicies(step);
        walk.standing().ending |= ends;
        // Samples that differ only in success cannot say when it is one. An empty result is the one sign of a failure.
        boolean empty = result.isContainer()
                && result.isEmpty()
                && !walk.stage().program().action(step.action()).resultType().isEmpty();
        Optional<Route> failure = empty
                ? failureRoutes(at, step).filter(route -> !route.conditional()).findFirst()
                : Optional.empty();
        int twin = Stream.concat(Stream.of(at), walk.stage().lookahead().equivalentSteps(at).stream())
                .filter(each -> !walk.onlyReportsFailure(each + 1))
                .findFirst()
                .orElse(at);
        Route next = failure.orElse(new Route(
                twin + 1,
                Map.of(),
                ConversationPosition.NOWHERE,
                twin == at ? ConversationPosition.NOWHERE : twin,
                false));
        walk.routes().follow(next);
        walk.runFrom(next.step());
    }

    /** A response under a condition was written for a certain result, so the skill's general one goes before it. */
    void handleFailure(String why) {
        int at = walk.standing().at;
        ProgramStep.Call step = (ProgramStep.Call) walk.stage().step(at);
        walk.voice().addDecision(Decision.Kind.API, step.action(), "It has failed. " + why, step.at());
        recordCall(step, NULL);
        walk.memory().failed = step.action();
        Optional<Route> written = failureRoutes(at, step)
                .filter(route ->
                        !route.conditional() || !walk.voice().hasSkillResponse(AcdlResponse.Role.NOTIFY_FAILURE))
                .min(Comparator.comparing(Route::conditional));
        if (written.isPresent()) {
            walk.routes().follow(written.get());
            walk.runFrom(written.get().step());
            return;
        }
        walk.standing().clearQuestion();
        walk.standing().at = ConversationPosition.NOWHERE;
        walk.standing().lastCall = ConversationPosition.NOWHERE;
        walk.standing().lastSay = ConversationPosition.NOWHERE;
        walk.voice().say(AcdlResponse.Role.NOTIFY_FAILURE, "The call has failed, and no sample says what then.");
    }

    private ObjectNode arguments(ProgramStep.Call step) {
        return walk.values().arguments(step.action(), Optional.of(step));
    }

    private JsonNode recordCall(ProgramStep.Call step, JsonNode result) {
        ObjectNode arguments = arguments(step);
        walk.context()
                .recordCall(
                        step.action(), step.number(), arguments, result, walk.standing().stretch, walk.standing().at);
        walk.standing().lastCall = walk.standing().at;
        return arguments;
    }

    private Stream<Route> failureRoutes(int at, ProgramStep.Call step) {
        return Stream.concat(Stream.of(at), walk.stage().lookahead().equivalentSteps(at).stream())
                .flatMap(twin -> walk.routes().after(twin, Traversal.ALL_CONDITIONS).stream())
                .filter(route -> walk.stage().step(route.step()) instanceof ProgramStep.Say say
                        && say.failed().equals(step.action()));
    }

    /** Other actions can take them, unless they only echo an argument. */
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
                walk.context().addMention(new ActionParameter(action.name() + "()", name), shape, alone, values);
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
        AcdlProgram.Settings settings = walk.stage().program().settings();
        List<ActionParameter> reset = walk.stage().program().parameters(step.action()).stream()
                .filter(settings.reset()::contains)
                .toList();
        reset.forEach(parameter -> {
            walk.context().forget(parameter);
            walk.voice().addDecision(Decision.Kind.ARGUMENT, parameter.label(), "ResetArguments clears it.", "");
        });
        if (settings.resetAll().contains(step.action())) {
            walk.context().forgetAll();
            walk.voice().addDecision(Decision.Kind.ARGUMENT, "*", "ResetAllArguments clears them all.", "");
        }
    }
}

package io.antiphon.acdl.engine;

import static io.antiphon.acdl.program.Term.Constant.NOTHING;

import io.antiphon.acdl.engine.Routes.Passing;
import io.antiphon.acdl.engine.Routes.Route;
import io.antiphon.acdl.program.Action;
import io.antiphon.acdl.program.Parameter;
import io.antiphon.acdl.program.Program;
import io.antiphon.acdl.program.Response;
import io.antiphon.acdl.program.Step;
import io.antiphon.alexa.ApiRequest;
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
record ApiCalls(Walk walk) {

    private static final JsonNode NULL = JsonNodeFactory.instance.nullNode();

    void call(Step.Call step, int at) {
        Action action = walk.stage().program().action(step.action());
        ObjectNode arguments = arguments(step);
        Optional<String> lacking = action.arguments().entrySet().stream()
                .filter(argument -> !argument.getValue().optional()
                        && !arguments.has(argument.getKey())
                        && !NOTHING.equals(step.arguments().get(argument.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
        if (lacking.isPresent()) {
            walk.standing().at = at;
            failed("It is not called: %s has no value, and users cannot give one.".formatted(lacking.get()));
            return;
        }
        var slots = new LinkedHashMap<String, Slot>();
        for (Parameter parameter : walk.stage().program().parameters(action.name())) {
            JsonNode value = Values.at(arguments, parameter);
            walk.values()
                    .mention(parameter)
                    .filter(mention -> Values.json(mention).equals(value))
                    .or(() -> walk.values().mentionOf(value))
                    .ifPresent(mention -> {
                        Values.put(
                                arguments, parameter, Values.json(mention.shape(), mention.values(), SlotValue::value));
                        if (parameter.name().equals(parameter.argument())) {
                            slots.put(parameter.name(), Slot.of(parameter.name(), mention.values()));
                        }
                        if (walk.context().own(parameter).isEmpty()) {
                            walk.voice()
                                    .note(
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
                .note(
                        Decision.Kind.API,
                        action.name(),
                        "It comes next in the sample, and has all that it requires: " + arguments,
                        step.at());
        walk.call(new ApiRequest(action.name(), arguments, slots), at);
    }

    void answered(JsonNode result, boolean ends) {
        int at = walk.standing().at;
        Step.Call step = (Step.Call) walk.stage().step(at);
        JsonNode arguments = record(step, result);
        keepFields(walk.stage().program().action(step.action()), result, arguments);
        reset(step);
        walk.standing().ending |= ends;
        // Samples that differ only in success cannot say when it is one. An empty result is the one sign of a failure.
        boolean empty = result.isContainer()
                && result.isEmpty()
                && !walk.stage().program().action(step.action()).resultType().isEmpty();
        Optional<Route> failure =
                empty ? failures(at, step).filter(route -> !route.conditional()).findFirst() : Optional.empty();
        int twin = Stream.concat(Stream.of(at), walk.stage().ahead().twins(at).stream())
                .filter(each -> !walk.tellsOfFailure(each + 1))
                .findFirst()
                .orElse(at);
        Route next = failure.orElse(
                new Route(twin + 1, Map.of(), Standing.NOWHERE, twin == at ? Standing.NOWHERE : twin, false));
        walk.routes().follow(next);
        walk.from(next.step());
    }

    /** A response under a condition was written for a certain result, so the skill's general one goes before it. */
    void failed(String why) {
        int at = walk.standing().at;
        Step.Call step = (Step.Call) walk.stage().step(at);
        walk.voice().note(Decision.Kind.API, step.action(), "It has failed. " + why, step.at());
        record(step, NULL);
        walk.memory().failed = step.action();
        Optional<Route> written = failures(at, step)
                .filter(route -> !route.conditional() || !walk.voice().hasOwn(Response.Role.NOTIFY_FAILURE))
                .min(Comparator.comparing(Route::conditional));
        if (written.isPresent()) {
            walk.routes().follow(written.get());
            walk.from(written.get().step());
            return;
        }
        walk.standing().dropQuestion();
        walk.standing().at = Standing.NOWHERE;
        walk.standing().lastCall = Standing.NOWHERE;
        walk.standing().lastSay = Standing.NOWHERE;
        walk.voice().say(Response.Role.NOTIFY_FAILURE, "The call has failed, and no sample says what then.");
    }

    private ObjectNode arguments(Step.Call step) {
        return walk.values().arguments(step.action(), Optional.of(step));
    }

    private JsonNode record(Step.Call step, JsonNode result) {
        ObjectNode arguments = arguments(step);
        walk.context()
                .called(step.action(), step.number(), arguments, result, walk.standing().stretch, walk.standing().at);
        walk.standing().lastCall = walk.standing().at;
        return arguments;
    }

    private Stream<Route> failures(int at, Step.Call step) {
        return Stream.concat(Stream.of(at), walk.stage().ahead().twins(at).stream())
                .flatMap(twin -> walk.routes().after(twin, Passing.ALL_CONDITIONS).stream())
                .filter(route -> walk.stage().step(route.step()) instanceof Step.Say say
                        && say.failed().equals(step.action()));
    }

    /** Other actions can take them, unless they only echo an argument. */
    private void keepFields(Action action, JsonNode result, JsonNode arguments) {
        action.resultSlots().forEach((name, shape) -> {
            JsonNode value = result.path(name);
            List<SlotValue> values = slotValues(value);
            if (!values.isEmpty()
                    && !action.arguments().containsKey(name)
                    && arguments.valueStream().noneMatch(argument -> Operations.areEqual(argument, value))) {
                boolean alone = action.resultSlots().values().stream()
                                .filter(shape::isLike)
                                .count()
                        == 1;
                walk.context().give(new Parameter(action.name() + "()", name), shape, alone, values);
            }
        });
    }

    static List<SlotValue> slotValues(JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(each -> each.isString() || each.isNumber())
                .map(each -> new SlotValue(each.asString(), List.of()))
                .toList();
    }

    private void reset(Step.Call step) {
        Program.Settings settings = walk.stage().program().settings();
        List<Parameter> reset = walk.stage().program().parameters(step.action()).stream()
                .filter(settings.reset()::contains)
                .toList();
        reset.forEach(parameter -> {
            walk.context().forget(parameter);
            walk.voice().note(Decision.Kind.ARGUMENT, parameter.label(), "ResetArguments clears it.", "");
        });
        if (settings.resetAll().contains(step.action())) {
            walk.context().forgetAll();
            walk.voice().note(Decision.Kind.ARGUMENT, "*", "ResetAllArguments clears them all.", "");
        }
    }
}

package io.antiphon.routing.annotations;

import io.antiphon.alexa.ConversationsApiRequest;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.Turn;
import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.routing.router.TaskEventParser;
import io.antiphon.sdk.ConversationData;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.FromArgument;
import io.antiphon.sdk.FromSlot;
import io.antiphon.sdk.Lists;
import io.antiphon.sdk.Reminders;
import io.antiphon.sdk.Request;
import io.antiphon.sdk.RequestData;
import io.antiphon.sdk.SkillData;
import io.antiphon.sdk.StateChange;
import io.antiphon.sdk.Task;
import io.antiphon.sdk.Timers;
import io.antiphon.sdk.TurnContext;
import io.antiphon.sdk.UserData;
import java.lang.reflect.Parameter;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Where the value of one parameter comes from. */
interface ParameterBinding {

    /**
     * A call that is being prepared.
     *
     * @param reply only for the hook before the reply
     * @param afterwards what to do once the method has returned
     */
    record Invocation(RoutedTurn run, @Nullable Reply reply, List<Runnable> afterwards) {}

    /** The slots of a method's intents, and the arguments of its APIs. */
    record AvailableNames(Set<String> slots, Set<String> arguments) {}

    /** Empty if the turn has no such value, so that the method does not apply. */
    Optional<Object> value(Invocation invocation);

    /** Throws {@link IllegalArgumentException} with what is wrong, for the caller to add the method's name to. */
    static ParameterBinding of(Parameter parameter, AvailableNames names, Set<Class<?>> occasional) {
        if (parameter.isAnnotationPresent(FromArgument.class)) {
            return argument(
                    parameter,
                    name(parameter, parameter.getAnnotation(FromArgument.class).value()),
                    names.arguments());
        }
        if (parameter.isAnnotationPresent(FromSlot.class)) {
            return slot(
                    parameter,
                    name(parameter, parameter.getAnnotation(FromSlot.class).value()),
                    names.slots());
        }
        if (parameter.isAnnotationPresent(UserData.class)) {
            return stored(
                    parameter,
                    parameter.getAnnotation(UserData.class).value(),
                    routedTurn -> routedTurn.context().userData());
        }
        if (parameter.isAnnotationPresent(ConversationData.class)) {
            return stored(
                    parameter,
                    parameter.getAnnotation(ConversationData.class).value(),
                    routedTurn -> routedTurn.context().conversationData());
        }
        if (parameter.isAnnotationPresent(SkillData.class)) {
            return stored(
                    parameter,
                    parameter.getAnnotation(SkillData.class).value(),
                    routedTurn -> routedTurn.context().skillData());
        }
        if (parameter.isAnnotationPresent(RequestData.class)) {
            return stored(parameter, parameter.getAnnotation(RequestData.class).value(), RoutedTurn::data);
        }
        return byType(parameter, occasional);
    }

    private static ParameterBinding byType(Parameter parameter, Set<Class<?>> occasional) {
        Class<?> type = parameter.getType();
        Class<?> kind = Input.class.isAssignableFrom(type)
                ? Input.class
                : Exception.class.isAssignableFrom(type) ? Exception.class : type;
        var sources = new HashMap<Class<?>, Function<Invocation, Optional<?>>>();
        sources.put(Request.class, invocation -> Optional.of(invocation.run()));
        sources.put(Turn.class, invocation -> Optional.of(invocation.run().turn()));
        sources.put(
                TurnContext.class, invocation -> Optional.of(invocation.run().context()));
        sources.put(
                Timers.class,
                invocation -> Optional.of(invocation.run().context().timers()));
        sources.put(
                Reminders.class,
                invocation -> Optional.of(invocation.run().context().reminders()));
        sources.put(
                Lists.class,
                invocation -> Optional.of(invocation.run().context().lists()));
        sources.put(
                Task.class,
                invocation -> TaskEventParser.task(invocation.run().turn().input()));
        sources.put(
                Task.Outcome.class,
                invocation -> TaskEventParser.outcome(invocation.run().turn().input()));
        sources.put(
                Input.class, invocation -> Optional.of(invocation.run().turn().input()));
        sources.put(Exception.class, invocation -> invocation.run().error());
        sources.put(Reply.class, invocation -> Optional.ofNullable(invocation.reply()));
        sources.put(StateChange.class, invocation -> invocation.run().data().get("change", StateChange.class));
        Function<Invocation, Optional<?>> source = sources.get(kind);
        if (source == null
                || (Set.of(Exception.class, Reply.class, StateChange.class).contains(kind)
                        && !occasional.contains(kind))) {
            throw new IllegalArgumentException(
                    "nothing can give its parameter '%s %s' a value here. Mark it with @FromSlot, @UserData or the like, or inject it through the constructor"
                            .formatted(type.getSimpleName(), parameter.getName()));
        }
        return invocation -> source.apply(invocation).filter(type::isInstance).map(Object.class::cast);
    }

    private static ParameterBinding slot(Parameter parameter, String name, Set<String> slots) {
        if (!slots.contains(name)) {
            throw new IllegalArgumentException(
                    "its intents have no slot '%s'. They have: %s".formatted(name, String.join(", ", slots)));
        }
        Class<?> outer = parameter.getType();
        boolean wrapped = outer == Optional.class || outer == List.class;
        Class<?> type = wrapped
                ? ResolvableType.forType(parameter.getParameterizedType())
                        .getGeneric()
                        .toClass()
                : outer;
        var reader = SlotValueConverter.forType(type)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the slot '%s' cannot be read as a %s".formatted(name, type.getSimpleName())));
        return invocation -> {
            List<Object> values = invocation.run().turn().input() instanceof Intent intent
                    ? intent.slots().getOrDefault(name, Slot.unfilled(name)).values().stream()
                            .flatMap(value -> reader.apply(value).stream())
                            .toList()
                    : List.of();
            return outer == List.class
                    ? Optional.of(values)
                    : wrapped
                            ? Optional.of(values.stream().findFirst())
                            : values.stream().findFirst();
        };
    }

    private static ParameterBinding argument(Parameter parameter, String name, Set<String> arguments) {
        if (!arguments.contains(name)) {
            throw new IllegalArgumentException(
                    "its APIs have no argument '%s'. They have: %s".formatted(name, String.join(", ", arguments)));
        }
        boolean optional = parameter.getType() == Optional.class;
        ResolvableType declared = ResolvableType.forType(parameter.getParameterizedType());
        return invocation -> {
            Optional<Object> value = ConversationsApiRequest.fromInput(
                            invocation.run().turn().input())
                    .map(request -> request.resolvedArguments().get(name))
                    .filter(json -> !json.isNull())
                    .map(json -> Data.read(json, (optional ? declared.getGeneric() : declared).getType()));
            return optional ? Optional.of(value) : value;
        };
    }

    private static ParameterBinding stored(Parameter parameter, String given, Function<RoutedTurn, Data> scope) {
        String name = name(parameter, given);
        boolean optional = parameter.getType() == Optional.class;
        ResolvableType declared = ResolvableType.forType(parameter.getParameterizedType());
        ResolvableType type = optional ? declared.getGeneric() : declared;
        Optional<JsonNode> blank = optional ? Optional.empty() : emptyValue(type.toClass());
        try {
            blank.ifPresent(json -> Data.read(json, type.getType()));
        } catch (JacksonException e) {
            throw new IllegalArgumentException(
                    "a missing '%s' cannot be made, as %s has no constructor without parameters. Add one, or take an Optional"
                            .formatted(name, type.toClass().getSimpleName()),
                    e);
        }
        return invocation -> {
            Data data = scope.apply(invocation.run());
            Optional<Object> value = data.json(name)
                    .filter(json -> !json.isNull())
                    .or(() -> blank)
                    .map(json -> Data.read(json, type.getType()));
            value.ifPresent(object -> {
                JsonNode before = Data.write(object);
                invocation
                        .afterwards()
                        .add(() -> Optional.of(Data.write(object))
                                .filter(after -> !after.equals(before))
                                .ifPresent(after -> data.put(
                                        name,
                                        object instanceof Map ? after : keepingOtherFields(data.json(name), after))));
            });
            return optional ? Optional.of(value) : value;
        };
    }

    /** YAML, or another version of the class, may have stored more than this one has. */
    private static JsonNode keepingOtherFields(Optional<JsonNode> stored, JsonNode changed) {
        return stored.orElse(changed) instanceof ObjectNode all && changed instanceof ObjectNode fields
                ? all.setAll(fields)
                : changed;
    }

    /** What stands for a value that was never stored. A date or an enum has nothing that could. */
    private static Optional<JsonNode> emptyValue(Class<?> type) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type);
        if (Number.class.isAssignableFrom(boxed) || boxed == Boolean.class || boxed == String.class) {
            return Optional.of(
                    boxed == String.class
                            ? nodes.stringNode("")
                            : boxed == Boolean.class ? nodes.booleanNode(false) : nodes.numberNode(0));
        }
        return ClassUtils.isSimpleValueType(type)
                ? Optional.empty()
                : Optional.of(
                        Collection.class.isAssignableFrom(type) || type.isArray()
                                ? nodes.arrayNode()
                                : nodes.objectNode());
    }

    private static String name(Parameter parameter, String given) {
        if (given.isEmpty() && !parameter.isNamePresent()) {
            throw new IllegalArgumentException(
                    "the names of its parameters are not in its class file. Compile with -parameters, or give the name in the annotation");
        }
        return given.isEmpty() ? parameter.getName() : given;
    }
}

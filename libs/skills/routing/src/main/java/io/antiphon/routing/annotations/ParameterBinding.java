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

/** Supplies the value of one parameter of an annotated method. */
interface ParameterBinding {

    /**
     * One invocation of the method, while its arguments are being collected.
     *
     * @param reply the reply, which is set only for the BEFORE_REPLY hook
     * @param afterwards the actions to run after the method has returned
     */
    record Invocation(RoutedTurn routedTurn, @Nullable Reply reply, List<Runnable> afterwards) {}

    /** The slot names of a method's intents, and the argument names of its ACDL APIs. */
    record AvailableNames(Set<String> slots, Set<String> arguments) {}

    /** Returns the value, or empty if the turn has none. In that case the method does not apply to the turn. */
    Optional<Object> value(Invocation invocation);

    /**
     * Creates the binding. Throws {@link IllegalArgumentException} for an unsupported parameter, and the caller adds
     * the method's name to the message.
     */
    static ParameterBinding of(Parameter parameter, AvailableNames names, Set<Class<?>> extraTypes) {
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
        return byType(parameter, extraTypes);
    }

    private static ParameterBinding byType(Parameter parameter, Set<Class<?>> extraTypes) {
        Class<?> type = parameter.getType();
        Class<?> kind = Input.class.isAssignableFrom(type)
                ? Input.class
                : Exception.class.isAssignableFrom(type) ? Exception.class : type;
        var sources = new HashMap<Class<?>, Function<Invocation, Optional<?>>>();
        sources.put(Request.class, invocation -> Optional.of(invocation.routedTurn()));
        sources.put(
                Turn.class, invocation -> Optional.of(invocation.routedTurn().turn()));
        sources.put(
                TurnContext.class,
                invocation -> Optional.of(invocation.routedTurn().context()));
        sources.put(
                Timers.class,
                invocation -> Optional.of(invocation.routedTurn().context().timers()));
        sources.put(
                Reminders.class,
                invocation -> Optional.of(invocation.routedTurn().context().reminders()));
        sources.put(
                Lists.class,
                invocation -> Optional.of(invocation.routedTurn().context().lists()));
        sources.put(
                Task.class,
                invocation ->
                        TaskEventParser.task(invocation.routedTurn().turn().input()));
        sources.put(
                Task.Outcome.class,
                invocation ->
                        TaskEventParser.outcome(invocation.routedTurn().turn().input()));
        sources.put(
                Input.class,
                invocation -> Optional.of(invocation.routedTurn().turn().input()));
        sources.put(Exception.class, invocation -> invocation.routedTurn().error());
        sources.put(Reply.class, invocation -> Optional.ofNullable(invocation.reply()));
        sources.put(
                StateChange.class, invocation -> invocation.routedTurn().data().get("change", StateChange.class));
        Function<Invocation, Optional<?>> source = sources.get(kind);
        if (source == null
                || (Set.of(Exception.class, Reply.class, StateChange.class).contains(kind)
                        && !extraTypes.contains(kind))) {
            throw new IllegalArgumentException(
                    "nothing can give its parameter '%s %s' a value here. Add an annotation such as @FromSlot or @UserData, or inject it through the constructor"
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
            List<Object> values = invocation.routedTurn().turn().input() instanceof Intent intent
                    ? intent.slots().getOrDefault(name, Slot.unfilled(name)).values().stream()
                            .flatMap(value -> reader.apply(value).stream())
                            .toList()
                    : List.of();
            if (outer == List.class) {
                return Optional.of(values);
            }
            Optional<Object> first = values.stream().findFirst();
            return outer == Optional.class ? Optional.of(first) : first;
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
                            invocation.routedTurn().turn().input())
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
                    "a default for '%s' cannot be created, because %s has no constructor without parameters. Add one, or take an Optional"
                            .formatted(name, type.toClass().getSimpleName()),
                    e);
        }
        return invocation -> {
            Data data = scope.apply(invocation.routedTurn());
            Optional<Object> value = data.json(name)
                    .filter(json -> !json.isNull())
                    .or(() -> blank)
                    .map(json -> Data.read(json, type.getType()));
            value.ifPresent(object -> {
                JsonNode before = Data.write(object);
                invocation.afterwards().add(() -> {
                    JsonNode after = Data.write(object);
                    if (!after.equals(before)) {
                        data.put(name, object instanceof Map ? after : keepingOtherFields(data.json(name), after));
                    }
                });
            });
            return optional ? Optional.of(value) : value;
        };
    }

    /**
     * Keeps the stored fields that this class lacks, because YAML or another version of the class may have written
     * them.
     */
    private static JsonNode keepingOtherFields(Optional<JsonNode> stored, JsonNode changed) {
        return stored.orElse(changed) instanceof ObjectNode all && changed instanceof ObjectNode fields
                ? all.setAll(fields)
                : changed;
    }

    /** Returns the default for a value that was never stored. A date or an enum has no default. */
    private static Optional<JsonNode> emptyValue(Class<?> type) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type);
        if (boxed == String.class) {
            return Optional.of(nodes.stringNode(""));
        }
        if (boxed == Boolean.class) {
            return Optional.of(nodes.booleanNode(false));
        }
        if (Number.class.isAssignableFrom(boxed)) {
            return Optional.of(nodes.numberNode(0));
        }
        if (ClassUtils.isSimpleValueType(type)) {
            return Optional.empty();
        }
        boolean isArray = Collection.class.isAssignableFrom(type) || type.isArray();
        return Optional.of(isArray ? nodes.arrayNode() : nodes.objectNode());
    }

    private static String name(Parameter parameter, String given) {
        if (given.isEmpty() && !parameter.isNamePresent()) {
            throw new IllegalArgumentException(
                    "the names of its parameters are not in its class file. Compile with -parameters, or give the name in the annotation");
        }
        return given.isEmpty() ? parameter.getName() : given;
    }
}

package io.antiphon.routing.annotations;

import io.antiphon.conversation.Reply;
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.routing.router.ConfirmedAction;
import io.antiphon.routing.router.HandlerAction;
import io.antiphon.routing.router.HandlerRequirement;
import io.antiphon.routing.router.HandlerRoute;
import io.antiphon.routing.router.RouteTable;
import io.antiphon.routing.router.RoutingException;
import io.antiphon.routing.router.StateNames;
import io.antiphon.routing.router.TriggerNames;
import io.antiphon.sdk.Data;
import io.antiphon.sdk.FromArgument;
import io.antiphon.sdk.FromSlot;
import io.antiphon.sdk.Handlers;
import io.antiphon.sdk.Hook;
import io.antiphon.sdk.On;
import io.antiphon.sdk.OnError;
import io.antiphon.sdk.StateChange;
import io.antiphon.sdk.Step;
import io.antiphon.sdk.Variable;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.templates.TemplateException;
import io.antiphon.templates.TemplateExpression;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * Adds the annotated methods of a skill's Spring beans to its route table. An invalid annotation causes an exception
 * that names the method.
 */
public final class AnnotatedMethodRegistrar {

    private static final List<Class<? extends Annotation>> ANNOTATIONS =
            List.of(On.class, On.Several.class, Hook.class, OnError.class, Variable.class);

    private record AnnotatedMethod(Object bean, Method method) {

        String name() {
            return method.getDeclaringClass().getSimpleName() + "." + method.getName();
        }

        int order() {
            return method.isAnnotationPresent(Hook.class)
                    ? method.getAnnotation(Hook.class).order()
                    : method.isAnnotationPresent(OnError.class)
                            ? method.getAnnotation(OnError.class).order()
                            : 0;
        }

        /**
         * Returns the depth of the method's exception parameter in the class hierarchy. A deeper type is more specific.
         */
        long exceptionDepth() {
            return Arrays.stream(method.getParameterTypes())
                    .filter(Exception.class::isAssignableFrom)
                    .flatMap(type -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass))
                    .count();
        }
    }

    private final RouteTable routes;
    private final SkillPackage skill;

    private AnnotatedMethodRegistrar(RouteTable routes, SkillPackage skill) {
        this.routes = routes;
        this.skill = skill;
    }

    /** Registers the methods. Throws {@link RoutingException} if an annotation is invalid. */
    public static void addTo(RouteTable routes, ListableBeanFactory beans, SkillPackage skill) {
        var reader = new AnnotatedMethodRegistrar(routes, skill);
        List<AnnotatedMethod> methods = Arrays.stream(beans.getBeanNamesForType(Object.class, false, false))
                .map(beans::getBean)
                .flatMap(bean -> Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(
                                AopUtils.getTargetClass(bean), ReflectionUtils.USER_DECLARED_METHODS))
                        .filter(method -> ANNOTATIONS.stream().anyMatch(method::isAnnotationPresent))
                        .map(method -> new AnnotatedMethod(bean, method)))
                .sorted(Comparator.comparingInt(AnnotatedMethod::order)
                        .thenComparingLong(annotatedMethod -> -annotatedMethod.exceptionDepth())
                        .thenComparing(AnnotatedMethod::name))
                .toList();
        methods.forEach(annotatedMethod -> withMethodNameInErrors(annotatedMethod, () -> reader.add(annotatedMethod)));
        methods.forEach(annotatedMethod ->
                withMethodNameInErrors(annotatedMethod, () -> reader.checkSubDialogs(annotatedMethod)));
    }

    private static void withMethodNameInErrors(AnnotatedMethod annotatedMethod, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException | TemplateException e) {
            throw new RoutingException("%s: %s."
                    .formatted(
                            annotatedMethod.name(),
                            String.valueOf(e.getMessage()).replaceFirst("\\.$", "")));
        }
    }

    private void add(AnnotatedMethod annotatedMethod) {
        Method method = annotatedMethod.method();
        Handlers owner = AnnotatedElementUtils.findMergedAnnotation(
                AopUtils.getTargetClass(annotatedMethod.bean()), Handlers.class);
        if (owner == null) {
            throw new IllegalArgumentException("its class lacks @Handlers");
        }
        require(
                ANNOTATIONS.stream().filter(method::isAnnotationPresent).count() == 1,
                "it can have only one of @On, @Hook, @OnError and @Variable");
        for (On on : method.getAnnotationsByType(On.class)) {
            addHandler(annotatedMethod, on, on.state().isEmpty() ? owner.state() : on.state());
        }
        if (method.isAnnotationPresent(Hook.class)) {
            addHook(annotatedMethod, method.getAnnotation(Hook.class).value());
        } else if (method.isAnnotationPresent(OnError.class)) {
            requireStepOrReply(method);
            routes.addErrorHandler(
                    bind(annotatedMethod, List.of(), Exception.class).asAction());
        } else if (method.isAnnotationPresent(Variable.class)) {
            addVariable(annotatedMethod, method.getAnnotation(Variable.class).value());
        }
    }

    private void addHandler(AnnotatedMethod annotatedMethod, On on, String state) {
        boolean api = Arrays.stream(on.value()).allMatch(trigger -> trigger.startsWith(On.API));
        if (!api) {
            requireStepOrReply(annotatedMethod.method());
        }
        require(on.value().length > 0, "@On names no intent or event");
        require(state.isEmpty() || StateNames.isName(state), "'%s' cannot be the name of a state".formatted(state));
        List<HandlerRequirement> needs = Arrays.stream(on.needs())
                .map(name -> HandlerRequirement.named(name, skill.manifest())
                        .orElseThrow(() -> new IllegalArgumentException(
                                "it cannot need '%s'. Use %s".formatted(name, HandlerRequirement.CHOICES))))
                .toList();
        for (String trigger : on.value()) {
            require(
                    TriggerNames.isPossible(trigger, skill),
                    (api ? "the skill's ACDL has no action for '%s'" : "no interaction model has the intent '%s'")
                            .formatted(trigger));
        }
        BoundHandlerMethod method = bind(annotatedMethod, List.of(on.value()));
        HandlerAction own = api ? method.asApi() : method.asAction();
        HandlerAction action = on.confirmIfInexact().isEmpty() ? own : new ConfirmedAction(own, on.confirmIfInexact());
        for (String trigger : on.value()) {

            require(!trigger.equals(On.ENTER) || !state.isEmpty(), "a handler for 'enter' must name a state");
            Optional<HandlerRoute> rival = routes.add(new HandlerRoute(
                    state,
                    trigger,
                    on.channel(),
                    on.when().isEmpty() ? null : TemplateExpression.parse(on.when()),
                    needs,
                    action,
                    annotatedMethod.name(),
                    mayDecline(annotatedMethod.method())));
            if (rival.isPresent()) {
                throw new IllegalArgumentException(
                        "%s handles '%s' in the same state. Give one of them a 'when' or a channel"
                                .formatted(rival.get().origin(), trigger));
            }
        }
    }

    private void addHook(AnnotatedMethod annotatedMethod, Hook.Moment moment) {
        Class<?> result = annotatedMethod.method().getReturnType();
        if (moment == Hook.Moment.BEFORE_REPLY) {
            require(result == void.class || result == Reply.class, "this hook must return a Reply or nothing");
            BoundHandlerMethod method = bind(annotatedMethod, List.of(), Reply.class);
            routes.addFilter((routedTurn, reply) ->
                    method.call(routedTurn, reply).map(Reply.class::cast).orElse(reply));
        } else {
            require(result == void.class, "this hook must return nothing");
            boolean moves = moment == Hook.Moment.BEFORE_STATE_CHANGE || moment == Hook.Moment.AFTER_STATE_CHANGE;
            routes.addHook(
                    moment,
                    (moves ? bind(annotatedMethod, List.of(), StateChange.class) : bind(annotatedMethod, List.of()))
                            .asAction());
        }
    }

    private void addVariable(AnnotatedMethod annotatedMethod, String given) {
        String name = given.isEmpty() ? annotatedMethod.method().getName() : given;
        require(annotatedMethod.method().getReturnType() != void.class, "a variable must return its value");
        BoundHandlerMethod method = bind(annotatedMethod, List.of());
        require(
                routes.addVariable(name, routedTurn -> {
                    try {
                        return method.call(routedTurn, null)
                                .map(Data::write)
                                .orElse(JsonNodeFactory.instance.nullNode());
                    } catch (Exception e) {
                        throw e instanceof RuntimeException unchecked
                                ? unchecked
                                : new IllegalStateException(annotatedMethod.name() + " threw " + e, e);
                    }
                }),
                "there is another variable '%s'".formatted(name));
    }

    private void checkSubDialogs(AnnotatedMethod annotatedMethod) {
        Arrays.stream(annotatedMethod.method().getAnnotationsByType(On.class))
                .flatMap(on -> Arrays.stream(on.value()))
                .filter(trigger -> trigger.startsWith(On.DONE))
                .map(trigger -> trigger.substring(On.DONE.length()))
                .forEach(state ->
                        require(routes.states().contains(state), "there is no sub-dialog '%s'".formatted(state)));
    }

    /** A method that does not name specific intents may use the slots of any intent. */
    private BoundHandlerMethod bind(AnnotatedMethod annotatedMethod, List<String> triggers, Class<?>... extraTypes) {
        List<IntentDefinition> all = skill.intents().toList();
        List<IntentDefinition> named =
                all.stream().filter(intent -> triggers.contains(intent.name())).toList();
        Set<String> slots = (named.isEmpty() ? all : named)
                .stream()
                        .flatMap(intent -> intent.slots().stream())
                        .map(SlotDefinition::name)
                        .collect(Collectors.toCollection(TreeSet::new));
        return new BoundHandlerMethod(
                annotatedMethod.bean(),
                annotatedMethod.method(),
                new ParameterBinding.AvailableNames(slots, TriggerNames.arguments(triggers, skill)),
                Set.of(extraTypes));
    }

    private static boolean mayDecline(Method method) {
        return method.getReturnType() == Optional.class
                || Arrays.stream(method.getParameters())
                        .anyMatch(parameter -> (parameter.isAnnotationPresent(FromSlot.class)
                                        || parameter.isAnnotationPresent(FromArgument.class))
                                && parameter.getType() != Optional.class
                                && parameter.getType() != List.class);
    }

    private static void requireStepOrReply(Method method) {
        ResolvableType result = ResolvableType.forMethodReturnType(method);
        Class<?> type = (result.toClass() == Optional.class ? result.getGeneric() : result).toClass();
        require(type == Step.class || type == Reply.class, "it must return a Step or a Reply, or an Optional of one");
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

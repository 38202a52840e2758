package io.antiphon.flow.beans;

import io.antiphon.conversation.Reply;
import io.antiphon.flow.routing.Action;
import io.antiphon.flow.routing.FlowException;
import io.antiphon.flow.routing.Handler;
import io.antiphon.flow.routing.Need;
import io.antiphon.flow.routing.Routes;
import io.antiphon.flow.routing.States;
import io.antiphon.flow.routing.Triggers;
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
import io.antiphon.interactionmodel.IntentDefinition;
import io.antiphon.skillpackage.SkillPackage;
import io.antiphon.interactionmodel.SlotDefinition;
import io.antiphon.templates.Expression;
import io.antiphon.templates.TemplateException;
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

/** Adds the annotated methods of a context's beans to a skill's routes. Any mistake is thrown with the method's name. */
public final class AnnotatedBeans {

    private static final List<Class<? extends Annotation>> ANNOTATIONS =
            List.of(On.class, On.Several.class, Hook.class, OnError.class, Variable.class);

    private record Found(Object bean, Method method) {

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

        /** How far below Exception the one that it takes is. */
        long narrowness() {
            return Arrays.stream(method.getParameterTypes())
                    .filter(Exception.class::isAssignableFrom)
                    .flatMap(type -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass))
                    .count();
        }
    }

    private final Routes routes;
    private final SkillPackage skill;

    private AnnotatedBeans(Routes routes, SkillPackage skill) {
        this.routes = routes;
        this.skill = skill;
    }

    /** Throws {@link FlowException}. */
    public static void addTo(Routes routes, ListableBeanFactory beans, SkillPackage skill) {
        var reader = new AnnotatedBeans(routes, skill);
        List<Found> methods = Arrays.stream(beans.getBeanNamesForType(Object.class, false, false))
                .map(beans::getBean)
                .flatMap(bean -> Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(
                                AopUtils.getTargetClass(bean), ReflectionUtils.USER_DECLARED_METHODS))
                        .filter(method -> ANNOTATIONS.stream().anyMatch(method::isAnnotationPresent))
                        .map(method -> new Found(bean, method)))
                .sorted(Comparator.comparingInt(Found::order)
                        .thenComparingLong(found -> -found.narrowness())
                        .thenComparing(Found::name))
                .toList();
        methods.forEach(found -> blaming(found, () -> reader.add(found)));
        methods.forEach(found -> blaming(found, () -> reader.checkSubDialogs(found)));
    }

    private static void blaming(Found found, Runnable work) {
        try {
            work.run();
        } catch (IllegalArgumentException | TemplateException e) {
            throw new FlowException("%s: %s."
                    .formatted(found.name(), String.valueOf(e.getMessage()).replaceFirst("\\.$", "")));
        }
    }

    private void add(Found found) {
        Method method = found.method();
        Handlers owner =
                AnnotatedElementUtils.findMergedAnnotation(AopUtils.getTargetClass(found.bean()), Handlers.class);
        if (owner == null) {
            throw new IllegalArgumentException("its class lacks @Handlers");
        }
        require(
                ANNOTATIONS.stream().filter(method::isAnnotationPresent).count() == 1,
                "it can have only one of @On, @Hook, @OnError and @Variable");
        for (On on : method.getAnnotationsByType(On.class)) {
            handler(found, on, on.state().isEmpty() ? owner.state() : on.state());
        }
        if (method.isAnnotationPresent(Hook.class)) {
            hook(found, method.getAnnotation(Hook.class).value());
        } else if (method.isAnnotationPresent(OnError.class)) {
            requireAnswer(method);
            routes.addErrorHandler(bind(found, List.of(), Exception.class).asAction());
        } else if (method.isAnnotationPresent(Variable.class)) {
            variable(found, method.getAnnotation(Variable.class).value());
        }
    }

    private void handler(Found found, On on, String state) {
        boolean api = Arrays.stream(on.value()).allMatch(trigger -> trigger.startsWith(On.API));
        if (!api) {
            requireAnswer(found.method());
        }
        require(on.value().length > 0, "@On names no intent or event");
        require(state.isEmpty() || States.isName(state), "'%s' cannot be the name of a state".formatted(state));
        List<Need> needs = Arrays.stream(on.needs())
                .map(name -> Need.named(name, skill.manifest())
                        .orElseThrow(() -> new IllegalArgumentException(
                                "it cannot need '%s'. Name %s".formatted(name, Need.CHOICES))))
                .toList();
        for (String trigger : on.value()) {
            require(
                    Triggers.canHappen(trigger, skill),
                    (api ? "the skill's ACDL has no action for '%s'" : "no interaction model has the intent '%s'")
                            .formatted(trigger));
        }
        BoundMethod method = bind(found, List.of(on.value()));
        Action action = api ? method.asApi() : method.asAction();
        for (String trigger : on.value()) {

            require(!trigger.equals(On.ENTER) || !state.isEmpty(), "only a state can be entered, and it names none");
            Optional<Handler> rival = routes.add(new Handler(
                    state,
                    trigger,
                    on.channel(),
                    on.when().isEmpty() ? null : Expression.parse(on.when()),
                    needs,
                    action,
                    found.name(),
                    mayDecline(found.method())));
            if (rival.isPresent()) {
                throw new IllegalArgumentException(
                        "%s handles '%s' in the same state. Give one of them a 'when' or a channel"
                                .formatted(rival.get().origin(), trigger));
            }
        }
    }

    private void hook(Found found, Hook.Moment moment) {
        Class<?> result = found.method().getReturnType();
        if (moment == Hook.Moment.BEFORE_REPLY) {
            require(result == void.class || result == Reply.class, "this hook must return a Reply or nothing");
            BoundMethod method = bind(found, List.of(), Reply.class);
            routes.addFilter((run, reply) ->
                    method.call(run, reply).map(Reply.class::cast).orElse(reply));
        } else {
            require(result == void.class, "this hook must return nothing");
            boolean moves = moment == Hook.Moment.BEFORE_STATE_CHANGE || moment == Hook.Moment.AFTER_STATE_CHANGE;
            routes.addHook(
                    moment, (moves ? bind(found, List.of(), StateChange.class) : bind(found, List.of())).asAction());
        }
    }

    private void variable(Found found, String given) {
        String name = given.isEmpty() ? found.method().getName() : given;
        require(found.method().getReturnType() != void.class, "a variable must return its value");
        BoundMethod method = bind(found, List.of());
        require(
                routes.addVariable(name, run -> {
                    try {
                        return method.call(run, null).map(Data::write).orElse(JsonNodeFactory.instance.nullNode());
                    } catch (Exception e) {
                        throw e instanceof RuntimeException unchecked
                                ? unchecked
                                : new IllegalStateException(found.name() + " threw " + e, e);
                    }
                }),
                "there is another variable '%s'".formatted(name));
    }

    private void checkSubDialogs(Found found) {
        Arrays.stream(found.method().getAnnotationsByType(On.class))
                .flatMap(on -> Arrays.stream(on.value()))
                .filter(trigger -> trigger.startsWith(On.DONE))
                .map(trigger -> trigger.substring(On.DONE.length()))
                .forEach(state ->
                        require(routes.states().contains(state), "there is no sub-dialog '%s'".formatted(state)));
    }

    /** A method that is not for certain intents may ask for the slot of any. */
    private BoundMethod bind(Found found, List<String> triggers, Class<?>... occasional) {
        List<IntentDefinition> all = skill.intents().toList();
        List<IntentDefinition> named =
                all.stream().filter(intent -> triggers.contains(intent.name())).toList();
        Set<String> slots = (named.isEmpty() ? all : named)
                .stream()
                        .flatMap(intent -> intent.slots().stream())
                        .map(SlotDefinition::name)
                        .collect(Collectors.toCollection(TreeSet::new));
        return new BoundMethod(
                found.bean(),
                found.method(),
                new Binding.Names(slots, Triggers.arguments(triggers, skill)),
                Set.of(occasional));
    }

    private static boolean mayDecline(Method method) {
        return method.getReturnType() == Optional.class
                || Arrays.stream(method.getParameters())
                        .anyMatch(parameter -> (parameter.isAnnotationPresent(FromSlot.class)
                                        || parameter.isAnnotationPresent(FromArgument.class))
                                && parameter.getType() != Optional.class
                                && parameter.getType() != List.class);
    }

    private static void requireAnswer(Method method) {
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

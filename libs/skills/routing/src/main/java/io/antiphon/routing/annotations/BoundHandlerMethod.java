package io.antiphon.routing.annotations;

import io.antiphon.conversation.Reply;
import io.antiphon.routing.router.HandlerAction;
import io.antiphon.routing.router.RoutedTurn;
import io.antiphon.sdk.Conversations;
import io.antiphon.sdk.Step;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ReflectionUtils;

/** A bean's annotated method, with a binding for each of its parameters. */
final class BoundHandlerMethod {

    private final Object bean;
    private final Method method;
    private final List<ParameterBinding> bindings;

    /**
     * Creates a binding for each parameter.
     *
     * @param extraTypes the restricted parameter types, such as an exception, that this kind of method may have
     */
    BoundHandlerMethod(Object bean, Method method, ParameterBinding.AvailableNames names, Set<Class<?>> extraTypes) {
        this.bean = bean;
        this.method = AopUtils.selectInvocableMethod(method, bean.getClass());
        this.bindings = Arrays.stream(method.getParameters())
                .map(parameter -> ParameterBinding.of(parameter, names, extraTypes))
                .toList();
        ReflectionUtils.makeAccessible(this.method);
    }

    /** Calls the method. Returns empty if a parameter has no value in this turn, or if the method returns nothing. */
    Optional<Object> call(RoutedTurn routedTurn, @Nullable Reply reply) throws Exception {
        var invocation = new ParameterBinding.Invocation(routedTurn, reply, new ArrayList<>());
        Object[] arguments = bindings.stream()
                .flatMap(binding -> binding.value(invocation).stream())
                .toArray();
        if (arguments.length < bindings.size()) {
            return Optional.empty();
        }
        try {
            Object result = method.invoke(bean, arguments);
            invocation.afterwards().forEach(Runnable::run);
            return result instanceof Optional<?> optional
                    ? optional.map(Object.class::cast)
                    : Optional.ofNullable(result);
        } catch (InvocationTargetException e) {
            ReflectionUtils.rethrowException(e.getTargetException());
            throw e;
        }
    }

    HandlerAction asAction() {
        return routedTurn -> call(routedTurn, null).map(BoundHandlerMethod::toStep);
    }

    /** Returns the action for an ACDL API. A void method counts as having handled the call. */
    HandlerAction asApi() {
        if (method.getReturnType() != void.class) {
            return asAction();
        }
        return routedTurn -> {
            call(routedTurn, null);
            return Optional.of(Step.say());
        };
    }

    private static Step toStep(Object result) {
        return switch (result) {
            case Step step -> step;
            case Reply reply -> Step.of(reply);
            default -> Step.say().and(Conversations.result(result));
        };
    }
}

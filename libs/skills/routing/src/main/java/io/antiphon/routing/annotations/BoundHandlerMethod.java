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

/** A bean's method, with a source for each of its parameters. */
final class BoundHandlerMethod {

    private final Object bean;
    private final Method method;
    private final List<ParameterBinding> bindings;

    /**
     * Binds it.
     *
     * @param occasional the types of parameter that only some kinds of method can have, and this one can
     */
    BoundHandlerMethod(Object bean, Method method, ParameterBinding.AvailableNames names, Set<Class<?>> occasional) {
        this.bean = bean;
        this.method = AopUtils.selectInvocableMethod(method, bean.getClass());
        this.bindings = Arrays.stream(method.getParameters())
                .map(parameter -> ParameterBinding.of(parameter, names, occasional))
                .toList();
        ReflectionUtils.makeAccessible(this.method);
    }

    /** Empty if a parameter has no value in this turn, or the method gives nothing. */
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

    /** A method that returns nothing has answered all the same. */
    HandlerAction asApi() {
        return routedTurn -> call(routedTurn, null)
                .map(BoundHandlerMethod::toStep)
                .or(() -> Optional.of(Step.say()).filter(any -> method.getReturnType() == void.class));
    }

    private static Step toStep(Object result) {
        return switch (result) {
            case Step step -> step;
            case Reply reply -> Step.of(reply);
            default -> Step.say().and(Conversations.result(result));
        };
    }
}

package io.antiphon.flow.beans;

import io.antiphon.conversation.Reply;
import io.antiphon.flow.routing.Action;
import io.antiphon.flow.routing.Run;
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
final class BoundMethod {

    private final Object bean;
    private final Method method;
    private final List<Binding> bindings;

    /**
     * Binds it.
     *
     * @param occasional the types of parameter that only some kinds of method can have, and this one can
     */
    BoundMethod(Object bean, Method method, Binding.Names names, Set<Class<?>> occasional) {
        this.bean = bean;
        this.method = AopUtils.selectInvocableMethod(method, bean.getClass());
        this.bindings = Arrays.stream(method.getParameters())
                .map(parameter -> Binding.of(parameter, names, occasional))
                .toList();
        ReflectionUtils.makeAccessible(this.method);
    }

    /** Empty if a parameter has no value in this turn, or the method gives nothing. */
    Optional<Object> call(Run run, @Nullable Reply reply) throws Exception {
        var call = new Binding.Call(run, reply, new ArrayList<>());
        Object[] arguments = bindings.stream()
                .flatMap(binding -> binding.value(call).stream())
                .toArray();
        if (arguments.length < bindings.size()) {
            return Optional.empty();
        }
        try {
            Object result = method.invoke(bean, arguments);
            call.afterwards().forEach(Runnable::run);
            return result instanceof Optional<?> optional
                    ? optional.map(Object.class::cast)
                    : Optional.ofNullable(result);
        } catch (InvocationTargetException e) {
            ReflectionUtils.rethrowException(e.getTargetException());
            throw e;
        }
    }

    Action asAction() {
        return run -> call(run, null).map(BoundMethod::step);
    }

    /** A method that returns nothing has answered all the same. */
    Action asApi() {
        return run -> call(run, null)
                .map(BoundMethod::step)
                .or(() -> Optional.of(Step.say()).filter(any -> method.getReturnType() == void.class));
    }

    private static Step step(Object result) {
        return switch (result) {
            case Step step -> step;
            case Reply reply -> Step.of(reply);
            default -> Step.say().and(Conversations.result(result));
        };
    }
}

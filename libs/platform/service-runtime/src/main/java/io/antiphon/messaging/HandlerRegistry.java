package io.antiphon.messaging;

import static java.util.Objects.requireNonNull;

import io.antiphon.messages.Done;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds a service's {@link Handles} methods, and checks their signatures when the service starts. */
final class HandlerRegistry {

    private final Map<String, HandlerMethod> byName = new HashMap<>();

    record HandlerMethod(MessageType type, Supplier<Object> bean, Method method) {

        Object read(byte[] json) {
            return WireFormat.JSON.readValue(json, type.javaClass());
        }

        Object invoke(Object message, UnitOfWork work) {
            Object response = method.getParameterCount() == 1
                    ? ReflectionUtils.invokeMethod(method, bean.get(), message)
                    : ReflectionUtils.invokeMethod(method, bean.get(), message, work);
            return type.isFact() ? Done.DONE : requireNonNull(response, () -> method + " returned null");
        }
    }

    HandlerRegistry(ListableBeanFactory beans, String service) {
        for (String name : beans.getBeanDefinitionNames()) {
            Class<?> beanType = beans.getType(name, false);
            if (beanType == null || !beanType.getName().startsWith("io.antiphon.")) {
                continue;
            }
            for (Method method : ClassUtils.getUserClass(beanType).getDeclaredMethods()) {
                if (method.isAnnotationPresent(Handles.class)) {
                    add(new HandlerMethod(check(method, service), () -> beans.getBean(name), method));
                }
            }
        }
    }

    Optional<HandlerMethod> find(String owner, String name) {
        return Optional.ofNullable(byName.get(owner + "." + name));
    }

    boolean handlesRequests() {
        return byName.values().stream().anyMatch(handler -> !handler.type().isFact());
    }

    /** Returns the names of the services whose facts this service handles. */
    Set<String> factOwners() {
        return byName.values().stream()
                .map(HandlerMethod::type)
                .filter(MessageType::isFact)
                .map(MessageType::owner)
                .collect(Collectors.toSet());
    }

    private void add(HandlerMethod handler) {
        ReflectionUtils.makeAccessible(handler.method());
        HandlerMethod other =
                byName.put(handler.type().owner() + "." + handler.type().name(), handler);
        if (other != null) {
            throw new IllegalStateException(handler.method() + " and " + other.method() + " handle the same message");
        }
    }

    private static MessageType check(Method method, String service) {
        Class<?>[] parameters = method.getParameterTypes();
        if (parameters.length != 1 && !(parameters.length == 2 && parameters[1] == UnitOfWork.class)) {
            throw new IllegalStateException(method + " must take a message, optionally followed by a UnitOfWork");
        }
        MessageType type = MessageType.of(parameters[0]);
        if (!type.isFact() && !type.owner().equals(service)) {
            throw new IllegalStateException(method + " handles a request that belongs to " + type.owner());
        }
        if (!type.isFact()
                && ResolvableType.forMethodReturnType(method).toClass()
                        != type.responseType().getRawClass()) {
            throw new IllegalStateException(
                    method + " must return " + type.responseType().getRawClass().getName());
        }
        return type;
    }
}

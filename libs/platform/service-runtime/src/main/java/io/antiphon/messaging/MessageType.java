package io.antiphon.messaging;

import io.antiphon.messages.Fact;
import io.antiphon.messages.Message;
import io.antiphon.messages.ServiceRequest;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JavaType;

/**
 * The metadata of a message class, read from its {@link Message} annotation and its type argument. The response type of
 * a fact is {@code Object}.
 */
record MessageType(Class<?> javaClass, String name, String owner, int version, JavaType responseType) {

    private static final ClassValue<MessageType> TYPES = new ClassValue<>() {
        @Override
        protected MessageType computeValue(Class<?> type) {
            Message message = type.getAnnotation(Message.class);
            if (message == null) {
                throw new IllegalArgumentException(type.getName() + " is not marked @Message");
            }
            JavaType responseType = WireFormat.JSON.constructType(ResolvableType.forClass(ServiceRequest.class, type)
                    .getGeneric()
                    .toClass());
            return new MessageType(type, message.name(), message.owner(), message.version(), responseType);
        }
    };

    static MessageType of(Class<?> type) {
        return TYPES.get(type);
    }

    boolean isFact() {
        return Fact.class.isAssignableFrom(javaClass);
    }
}

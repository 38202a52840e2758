package io.antiphon.system.release;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import io.antiphon.messages.Message;
import io.antiphon.messages.ServiceRequest;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;

/**
 * Lists the JSON fields and enum constants of every message and its answer, as paths without class names. The list
 * also covers the optional fields that no recorded sample has.
 */
final class MessageFormats {
    private final SortedSet<String> paths = new TreeSet<>();
    private final Set<Class<?>> visited = new HashSet<>();
    private final boolean eachTypeOnce;

    private MessageFormats(boolean eachTypeOnce) {
        this.eachTypeOnce = eachTypeOnce;
        classesByName().forEach((name, type) -> {
            visit(name, JsonMapper.shared().constructType(type));
            if (ServiceRequest.class.isAssignableFrom(type)) {
                visit(name + ":answer", JsonMapper.shared().constructType(answerOf(type)));
            }
        });
    }

    /** Returns the classes of all messages, by their owner and the name in their envelope, as in {@code dialog.Ping}. */
    static Map<String, Class<?>> classesByName() {
        return new TreeMap<>(PlatformClasses.annotatedWith(Message.class)
                .collect(Collectors.toMap(MessageFormats::nameOf, type -> type)));
    }

    static Class<?> answerOf(Class<?> request) {
        return ResolvableType.forClass(ServiceRequest.class, request)
                .getGeneric()
                .toClass();
    }

    static SortedSet<String> allPaths() {
        return new MessageFormats(false).paths;
    }

    /** Returns a much shorter list for recording, which has the fields of a shared type only where it first occurs. */
    static SortedSet<String> distinctPaths() {
        return new MessageFormats(true).paths;
    }

    private static String nameOf(Class<?> type) {
        Message message = type.getAnnotation(Message.class);
        return message.owner() + "." + message.name();
    }

    private void visit(String path, JavaType type) {
        paths.add(path);
        Class<?> raw = type.getRawClass();
        if (type.isContainerType() && !type.isArrayType()) {
            visit(path + "[]", type.getContentType());
        } else if (raw.getName().startsWith("io.antiphon.") && visited.add(raw)) {
            visitMembers(path, type);
            if (!eachTypeOnce) {
                visited.remove(raw);
            }
        }
    }

    private void visitMembers(String path, JavaType type) {
        Class<?> raw = type.getRawClass();
        JsonSubTypes subtypes = raw.getDeclaredAnnotation(JsonSubTypes.class);
        if (raw.isEnum()) {
            for (Object constant : raw.getEnumConstants()) {
                paths.add(path + "=" + JsonMapper.shared().valueToTree(constant).asString());
            }
        } else if (subtypes != null) {
            for (JsonSubTypes.Type subtype : subtypes.value()) {
                visit(path + "<" + subtype.name() + ">", JsonMapper.shared().constructType(subtype.value()));
            }
        } else {
            DeserializationConfig config = JsonMapper.shared().deserializationConfig();
            ClassIntrospector introspector = config.classIntrospectorInstance().forOperation(config);
            var description =
                    introspector.introspectForDeserialization(type, introspector.introspectClassAnnotations(type));
            // A type with @JsonValue is written as a single value, so the names of its components are not in the JSON.
            if (description.findJsonValueAccessor() == null) {
                description.findProperties().stream()
                        .filter(BeanPropertyDefinition::hasConstructorParameter)
                        .forEach(property -> visit(path + "." + property.getName(), property.getPrimaryType()));
            }
        }
    }
}

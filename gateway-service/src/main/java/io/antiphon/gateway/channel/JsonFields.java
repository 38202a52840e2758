package io.antiphon.gateway.channel;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.locales.Locales;
import io.antiphon.messages.ServiceException;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Reads a platform's JSON, in which anything may be missing or of a type that we do not know. */
public final class JsonFields {

    private JsonFields() {}

    /** A scalar as text, and nothing for anything else. */
    public static String text(JsonNode node) {
        return node.isValueNode() && !node.isNull() ? node.asString() : "";
    }

    /** The first that has any text. */
    public static Optional<String> firstText(JsonNode... nodes) {
        return Stream.of(nodes)
                .map(JsonFields::text)
                .filter(text -> !text.isBlank())
                .findFirst();
    }

    /** The text at a path such as {@code from.id}. */
    public static String requiredText(JsonNode body, String path) {
        return firstText(body.at("/" + path.replace('.', '/')))
                .orElseThrow(() -> ServiceException.invalid(path + " is required, and must be a string."));
    }

    /** The first that is a language tag, or {@link Locale#ROOT}. */
    public static Locale firstLocale(JsonNode... tags) {
        return Stream.of(tags)
                .flatMap(tag -> Locales.parse(text(tag)).stream())
                .findFirst()
                .orElse(Locale.ROOT);
    }

    /** The elements of an array, and none for anything else. */
    public static Stream<JsonNode> elements(JsonNode array) {
        return array.isArray() ? array.valueStream() : Stream.empty();
    }

    public static ObjectNode newObject() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Puts the fields that the skill wrote for the channel over the channel's own. Objects merge, and all else is replaced. */
    public static ObjectNode mergeNativeFields(ObjectNode response, Reply reply, String channel) {
        reply.all(Attachment.Native.class).stream()
                .filter(own -> own.channel().equals(channel))
                .forEach(own -> merge(response, own.fields()));
        return response;
    }

    private static void merge(ObjectNode target, ObjectNode fields) {
        fields.forEachEntry((name, value) -> {
            if (target.get(name) instanceof ObjectNode inner && value instanceof ObjectNode more) {
                merge(inner, more);
            } else {
                target.set(name, value.deepCopy());
            }
        });
    }
}

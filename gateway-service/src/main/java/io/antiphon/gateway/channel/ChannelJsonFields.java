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

/** Reads and builds a platform's JSON. Any field of a request may be missing or have an unexpected type. */
public final class ChannelJsonFields {

    private ChannelJsonFields() {}

    /** Returns a scalar as text, and an empty string for any other node. */
    public static String text(JsonNode node) {
        return node.isValueNode() && !node.isNull() ? node.asString() : "";
    }

    /** Returns the text of the first node that is not blank. */
    public static Optional<String> firstText(JsonNode... nodes) {
        return Stream.of(nodes)
                .map(ChannelJsonFields::text)
                .filter(text -> !text.isBlank())
                .findFirst();
    }

    /** Returns the text at a path such as {@code from.id}, and rejects the request if there is none. */
    public static String requiredText(JsonNode body, String path) {
        return firstText(body.at("/" + path.replace('.', '/')))
                .orElseThrow(() -> ServiceException.invalid(path + " is required, and must be a string."));
    }

    /** Returns the first value that is a language tag, or {@link Locale#ROOT}. */
    public static Locale firstLocale(JsonNode... tags) {
        return Stream.of(tags)
                .flatMap(tag -> Locales.parse(text(tag)).stream())
                .findFirst()
                .orElse(Locale.ROOT);
    }

    /** Returns the elements of an array, and an empty stream for any other node. */
    public static Stream<JsonNode> elements(JsonNode array) {
        return array.isArray() ? array.valueStream() : Stream.empty();
    }

    public static ObjectNode newObject() {
        return JsonNodeFactory.instance.objectNode();
    }

    /**
     * Merges the native fields that the skill wrote for this channel into the response. Objects are merged, and all
     * other values are replaced.
     */
    public static ObjectNode mergeNativeFields(ObjectNode response, Reply reply, String channel) {
        reply.all(Attachment.Native.class).stream()
                .filter(attachment -> attachment.channel().equals(channel))
                .forEach(attachment -> merge(response, attachment.fields()));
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

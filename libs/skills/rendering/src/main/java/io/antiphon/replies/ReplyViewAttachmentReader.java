package io.antiphon.replies;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Device;
import io.antiphon.skillpackage.source.SourceNode;
import io.antiphon.skillpackage.source.UnknownFieldChecker;
import io.antiphon.templates.JsonTemplate;
import io.antiphon.templates.TemplateValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads the fields of a view other than its messages, such as cards and lists, and converts them to attachments. */
final class ReplyViewAttachmentReader {

    static final List<String> OBJECTS = List.of("card", "list", "carousel", "table", "link", "audio", "apl", "native");
    static final List<String> NAMES = Stream.concat(Stream.of("listen", "voice", "quickReplies"), OBJECTS.stream())
            .toList();

    private static final UnknownFieldChecker ITEM =
            UnknownFieldChecker.of("for", "key", "title", "text", "content", "imageUrl", "url", "synonyms");
    private static final Map<String, UnknownFieldChecker> FIELDS = Map.of(
            "card", UnknownFieldChecker.of("title", "subtitle", "text", "content", "imageUrl", "imageAlt"),
            "list", UnknownFieldChecker.of("title", "items"),
            "carousel", UnknownFieldChecker.of("title", "items"),
            "table", UnknownFieldChecker.of("title", "headers", "rows"),
            "link", UnknownFieldChecker.of("title", "url"),
            "audio", UnknownFieldChecker.of("url", "token", "offsetMillis", "title", "text", "imageUrl"),
            "apl", UnknownFieldChecker.of("document", "datasources", "token"));
    private static final Map<String, String> REQUIRED = Map.of(
            "list", "items", "carousel", "items", "table", "rows", "link", "url", "audio", "url", "apl", "document");

    private ReplyViewAttachmentReader() {}

    static JsonTemplate read(String name, SourceNode node) {
        if (FIELDS.containsKey(name)) {
            FIELDS.get(name).warnOfUnknown(node);
        }
        if (REQUIRED.containsKey(name) && !node.has(REQUIRED.get(name))) {
            node.error(
                    "The %s has no \"%s\".".formatted(name, REQUIRED.get(name)),
                    "Add \"%s\" to the %s.".formatted(REQUIRED.get(name), name));
        }
        node.get("items").oneOrMany().stream().filter(SourceNode::isObject).forEach(ITEM::warnOfUnknown);
        return JsonTemplate.read(node);
    }

    /**
     * Converts a field to an attachment. The result is empty if the field is not an attachment, or if the device or
     * channel cannot use it.
     */
    static Optional<Attachment> attachment(String name, JsonNode value, ReplyRenderingContext audience) {
        return Optional.ofNullable(
                switch (name) {
                    case "quickReplies" ->
                        new Attachment.QuickReplies(TemplateValues.items(value).stream()
                                .map(option -> TemplateValues.text(option.has("text") ? option.get("text") : option))
                                .toList());
                    case "card" ->
                        new Attachment.Card(
                                text(value, "title"),
                                Stream.of(text(value, "subtitle"), body(value))
                                        .filter(line -> !line.isEmpty())
                                        .collect(Collectors.joining("\n")),
                                url(value, "imageUrl"));
                    case "list" -> choices(Choices.Style.LIST, value);
                    case "carousel" -> choices(Choices.Style.CAROUSEL, value);
                    case "table" ->
                        new Attachment.Table(
                                text(value, "title"),
                                texts(value.path("headers")),
                                TemplateValues.items(value.path("rows")).stream()
                                        .map(ReplyViewAttachmentReader::texts)
                                        .toList());
                    case "link" ->
                        new Attachment.Link(text(value, value.has("title") ? "title" : "url"), text(value, "url"));
                    case "audio" ->
                        new Attachment.Audio(
                                text(value, "url"),
                                text(value, value.has("token") ? "token" : "url"),
                                value.path("offsetMillis").asLong(0),
                                text(value, "title"),
                                body(value),
                                url(value, "imageUrl"));
                    case "apl" ->
                        audience.device().can(Device.Ability.APL) && value instanceof ObjectNode fields
                                ? new Attachment.Directive(fields.objectNode()
                                        .put("type", "Alexa.Presentation.APL.RenderDocument")
                                        .put("token", "view")
                                        .setAll(fields))
                                : null;
                    case "native" ->
                        value.get(audience.channel()) instanceof ObjectNode fields
                                ? new Attachment.Native(audience.channel(), fields)
                                : null;
                    default -> null;
                });
    }

    private static Choices choices(Choices.Style style, JsonNode value) {
        return new Choices(
                style,
                text(value, "title"),
                TemplateValues.items(value.path("items")).stream()
                        .map(item -> item.isObject()
                                ? new Choices.Item(
                                        text(item, item.has("key") ? "key" : "title"),
                                        text(item, "title"),
                                        body(item),
                                        url(item, "imageUrl"),
                                        url(item, "url"),
                                        texts(item.path("synonyms")))
                                : Choices.Item.of(TemplateValues.text(item), TemplateValues.text(item)))
                        .toList());
    }

    /** Returns the body text. Jovo names this field {@code content}. */
    private static String body(JsonNode value) {
        return text(value, value.has("content") ? "content" : "text");
    }

    private static @Nullable String url(JsonNode value, String field) {
        return text(value, field).isEmpty() ? null : text(value, field);
    }

    private static String text(JsonNode value, String field) {
        return TemplateValues.text(value.path(field));
    }

    private static List<String> texts(JsonNode list) {
        return TemplateValues.items(list).stream().map(TemplateValues::text).toList();
    }
}

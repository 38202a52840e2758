package io.antiphon.alexa;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Converts Alexa's directives to and from the attachments of a reply. A directive that the platform acts on has its own
 * attachment type. Any other directive is kept as raw JSON.
 */
public final class AlexaDirectiveMapper {

    private static final int MAX_AUDIO_TOKEN = 1_024;
    private static final int MAX_STREAM_URL = 8_000;
    private static final String ASK_FOR = "AskFor";

    private AlexaDirectiveMapper() {}

    /**
     * Replaces raw Alexa directives with typed attachments. A Java skill may put raw directives in its reply.
     *
     * @throws AlexaFormatException if a directive is malformed
     */
    public static Reply withTypedDirectives(Reply reply) {
        return reply.withAttachments(reply.attachments().stream()
                .map(each -> each instanceof Attachment.Directive raw
                        ? read(new JsonNodeWithPath("directive", raw.json()))
                        : each)
                .toList());
    }

    /** Returns the audio of an {@code AudioPlayer.Play} directive, for a channel that has its own player. */
    public static Optional<Attachment.Audio> audioPlayedBy(Attachment.Directive directive) {
        if (!directive.type().equals("AudioPlayer.Play")) {
            return Optional.empty();
        }
        JsonNode item = directive.json().path("audioItem");
        return Optional.of(new Attachment.Audio(
                item.at("/stream/url").stringValue(""),
                item.at("/stream/token").stringValue(""),
                item.at("/stream/offsetInMilliseconds").asLong(0),
                item.at("/metadata/title").stringValue(""),
                item.at("/metadata/subtitle").stringValue(""),
                item.at("/metadata/art/sources/0/url").stringValueOpt().orElse(null)));
    }

    static Attachment read(JsonNodeWithPath directive) {
        var raw = new Attachment.Directive(directive.object());
        JsonNodeWithPath updated = directive.get("updatedIntent");
        return switch (directive.get("type").text()) {
            case "Dialog.Delegate" -> new DialogStep.Delegate(readUpdatedIntent(updated));
            case "Dialog.ElicitSlot" ->
                new DialogStep.ElicitSlot(directive.get("slotToElicit").text(), readUpdatedIntent(updated));
            case "Dialog.ConfirmSlot" ->
                new DialogStep.ConfirmSlot(directive.get("slotToConfirm").text(), readUpdatedIntent(updated));
            case "Dialog.ConfirmIntent" -> new DialogStep.ConfirmIntent(readUpdatedIntent(updated));
            case DelegateRequestDirective.TYPE -> {
                DelegateRequestDirective.read(directive);
                yield raw;
            }
            case "Dialog.UpdateDynamicEntities" -> readDynamicEntities(directive);
            case "Connections.SendRequest" ->
                directive.get("name").scalar().orElse("").equals(ASK_FOR) ? readPermissionRequest(directive) : raw;
            case "AudioPlayer.Play" -> {
                checkStream(directive.get("audioItem").get("stream"));
                yield raw;
            }
            default -> raw;
        };
    }

    /** Returns empty if the attachment is not a directive. */
    static Optional<ObjectNode> write(Attachment attachment) {
        return switch (attachment) {
            case Attachment.Directive raw -> Optional.of(raw.json());
            case DialogStep step -> Optional.of(write(step));
            case DynamicEntities entities -> Optional.of(write(entities));
            case Attachment.PermissionRequest request -> Optional.of(write(request));
            case Attachment.Audio audio -> Optional.of(write(audio));
            default -> Optional.empty();
        };
    }

    private static @Nullable Intent readUpdatedIntent(JsonNodeWithPath intent) {
        return intent.isPresent() ? AlexaIntentMapper.readUpdated(intent) : null;
    }

    private static DynamicEntities readDynamicEntities(JsonNodeWithPath directive) {
        JsonNodeWithPath behaviour = directive.get("updateBehavior");
        DynamicEntities.Mode mode = Arrays.stream(DynamicEntities.Mode.values())
                .filter(known -> known.name().equals(behaviour.text()))
                .findFirst()
                .orElseThrow(() -> behaviour.error("must be REPLACE, MERGE or CLEAR"));
        var types = new LinkedHashMap<String, List<DynamicEntities.Entry>>();
        for (JsonNodeWithPath type : directive.get("types").elements()) {
            List<DynamicEntities.Entry> entries =
                    types.computeIfAbsent(type.get("name").text(), name -> new ArrayList<>());
            for (JsonNodeWithPath value : type.get("values").elements()) {
                JsonNodeWithPath name = value.get("name").get("value");
                entries.add(new DynamicEntities.Entry(
                        name.scalar().orElseThrow(() -> name.typeError("a string")),
                        value.get("id").scalar().orElse(null),
                        value.get("name").get("synonyms").elements().stream()
                                .flatMap(synonym -> synonym.scalar().stream())
                                .toList()));
            }
        }
        return new DynamicEntities(mode, types);
    }

    private static Attachment.PermissionRequest readPermissionRequest(JsonNodeWithPath directive) {
        JsonNodeWithPath payload = directive.get("payload");
        List<JsonNodeWithPath> several = payload.get("permissionScopes").elements();
        return new Attachment.PermissionRequest(
                (several.isEmpty() ? List.of(payload) : several)
                        .stream()
                                .map(each -> each.get("permissionScope").text())
                                .toList(),
                directive.get("token").scalar().orElse(""));
    }

    private static void checkStream(JsonNodeWithPath stream) {
        stream.get("url").text(MAX_STREAM_URL);
        if (stream.get("token").node().isString()) {
            stream.get("token").text(MAX_AUDIO_TOKEN);
        }
    }

    private static ObjectNode write(DialogStep step) {
        ObjectNode json = switch (step) {
            case DialogStep.Delegate delegate -> newDirective("Dialog.Delegate");
            case DialogStep.ElicitSlot elicit ->
                newDirective("Dialog.ElicitSlot").put("slotToElicit", elicit.slot());
            case DialogStep.ConfirmSlot confirm ->
                newDirective("Dialog.ConfirmSlot").put("slotToConfirm", confirm.slot());
            case DialogStep.ConfirmIntent confirm -> newDirective("Dialog.ConfirmIntent");
        };
        Intent updated = step.updatedIntent();
        return updated == null ? json : json.set("updatedIntent", AlexaIntentMapper.writeUpdated(updated));
    }

    /** Alexa has no MERGE behavior, so MERGE is written as REPLACE, which is the closest. */
    private static ObjectNode write(DynamicEntities entities) {
        ObjectNode json = newDirective("Dialog.UpdateDynamicEntities")
                .put("updateBehavior", entities.mode() == DynamicEntities.Mode.CLEAR ? "CLEAR" : "REPLACE");
        entities.types().forEach((type, entries) -> {
            ArrayNode values = json.withArrayProperty("types")
                    .addObject()
                    .put("name", type)
                    .putArray("values");
            for (DynamicEntities.Entry entry : entries) {
                ObjectNode value = values.addObject();
                if (entry.id() != null) {
                    value.put("id", entry.id());
                }
                entry.synonyms()
                        .forEach(value.putObject("name")
                                .put("value", entry.name())
                                .putArray("synonyms")::add);
            }
        });
        return json;
    }

    private static ObjectNode write(Attachment.PermissionRequest request) {
        ObjectNode json =
                newDirective("Connections.SendRequest").put("name", ASK_FOR).put("token", request.token());
        ArrayNode scopes = json.putObject("payload")
                .put("@type", "AskForPermissionsConsentRequest")
                .put("@version", "2")
                .putArray("permissionScopes");
        request.permissions()
                .forEach(scope ->
                        scopes.addObject().put("permissionScope", scope).put("consentLevel", "ACCOUNT"));
        return json;
    }

    private static ObjectNode write(Attachment.Audio audio) {
        ObjectNode json = newDirective("AudioPlayer.Play").put("playBehavior", "REPLACE_ALL");
        ObjectNode item = json.putObject("audioItem");
        item.putObject("stream")
                .put("url", audio.url())
                .put("token", audio.token())
                .put("offsetInMilliseconds", audio.offsetMillis());
        ObjectNode metadata =
                item.putObject("metadata").put("title", audio.title()).put("subtitle", audio.text());
        if (audio.imageUrl() != null) {
            metadata.putObject("art").putArray("sources").addObject().put("url", audio.imageUrl());
        }
        return json;
    }

    private static ObjectNode newDirective(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}

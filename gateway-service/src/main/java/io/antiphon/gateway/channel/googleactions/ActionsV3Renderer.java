package io.antiphon.gateway.channel.googleactions;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.google.ActionsReplyAdapter;
import io.antiphon.gateway.google.ActionsTurnCounter;
import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.gateway.rendering.TextFormatter;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Renders a reply in the format of Actions on Google version 3. */
final class ActionsV3Renderer {

    private ActionsV3Renderer() {}

    static ObjectNode render(ActionsV3Request request, GoogleInput input, TurnResult result) {
        boolean listens = input.listensAfter(result);
        Reply reply = ActionsReplyAdapter.adapt(result, request.device(), request.hasCapability("WEB_LINK"), listens);
        ObjectNode json = ChannelJsonFields.newObject();
        ObjectNode session = json.putObject("session")
                .put("id", request.sessionId())
                .set(
                        "params",
                        ActionsTurnCounter.readFrom(request.json().at("/session/params"))
                                .next());
        json.putObject("user").putObject("params").put("userId", request.userId());
        ObjectNode prompt = json.putObject("prompt");
        if (input.isOutsideConversation() && reply.all(Attachment.Audio.class).isEmpty()) {
            prompt.putObject("content").putObject("media").put("mediaType", "MEDIA_STATUS_ACK");
            return json;
        }
        Speech speech = ActionsReplyAdapter.nonEmptySpeech(reply);
        prompt.putObject("firstSimple")
                .put("speech", TextFormatter.ssmlOrText(speech))
                .put("text", speech.text());
        reply.attachments().forEach(each -> addAttachment(each, prompt, session));
        ActionsReplyAdapter.addSuggestions(reply, prompt);
        if (result.entities() != null) {
            result.entities().types().forEach((type, entries) -> {
                ArrayNode all = addTypeOverride(session, type, "TYPE_MERGE");
                entries.forEach(entry -> addEntry(all, entry.name(), entry.name(), entry.synonyms()));
            });
        }
        if (!listens) {
            json.putObject("scene").putObject("next").put("name", "actions.scene.END_CONVERSATION");
        }
        return json;
    }

    private static void addAttachment(Attachment attachment, ObjectNode prompt, ObjectNode session) {
        switch (attachment) {
            case Attachment.Card card ->
                withImage(content(prompt, "card"), card.imageUrl(), card.title())
                        .put("title", card.title())
                        .put(
                                "text",
                                TextFormatter.disableMarkup(card.text().isBlank() ? card.title() : card.text())
                                        .replace("\n", "  \n"));
            case Attachment.Link link ->
                content(prompt, "card")
                        .put("text", TextFormatter.disableMarkup(link.title()))
                        .putObject("button")
                        .put("name", link.title())
                        .putObject("open")
                        .put("url", link.url());
            case Attachment.Table table -> content(prompt, "table").setAll(ActionsReplyAdapter.table(table, "columns"));
            case Attachment.Audio audio -> {
                ObjectNode media = content(prompt, "media")
                        .put("mediaType", "AUDIO")
                        .put("startOffset", audio.offsetMillis() / 1000 + "s")
                        .putArray("mediaObjects")
                        .addObject()
                        .put("name", audio.title().isBlank() ? audio.url() : audio.title())
                        .put("description", audio.text())
                        .put("url", audio.url());
                if (audio.imageUrl() != null) {
                    media.putObject("image")
                            .putObject("large")
                            .put("url", audio.imageUrl())
                            .put("alt", audio.title());
                }
            }
            case Choices choices -> {
                ArrayNode keys = content(prompt, choices.style() == Choices.Style.LIST ? "list" : "collection")
                        .put("title", choices.title())
                        .putArray("items");
                ArrayNode entries = addTypeOverride(session, ActionsV3Request.OPTION_SLOT, "TYPE_REPLACE");
                for (Choices.Item item : choices.items()) {
                    keys.addObject().put("key", item.key());
                    withImage(
                                    addEntry(entries, item.key(), item.title(), item.synonyms())
                                            .putObject("display"),
                                    item.imageUrl(),
                                    item.title())
                            .put("title", item.title())
                            .put("description", item.text());
                }
            }
            default -> {}
        }
    }

    private static ObjectNode content(ObjectNode prompt, String kind) {
        return prompt.putObject("content").putObject(kind);
    }

    private static ArrayNode addTypeOverride(ObjectNode session, String type, String mode) {
        return session.withArrayProperty("typeOverrides")
                .addObject()
                .put("name", type)
                .put("typeOverrideMode", mode)
                .putObject("synonym")
                .putArray("entries");
    }

    private static ObjectNode addEntry(ArrayNode entries, String name, String title, List<String> synonyms) {
        ObjectNode entry = entries.addObject().put("name", name);
        synonyms.forEach(entry.putArray("synonyms").add(title)::add);
        return entry;
    }

    private static ObjectNode withImage(ObjectNode json, @Nullable String url, String description) {
        if (url != null) {
            json.putObject("image").put("url", url).put("alt", description.isBlank() ? url : description);
        }
        return json;
    }
}

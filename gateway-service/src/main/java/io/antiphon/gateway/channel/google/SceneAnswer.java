package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.display.Texts;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A reply in the shapes of Actions v3. */
final class SceneAnswer {

    private SceneAnswer() {}

    static ObjectNode of(Scene request, Heard heard, TurnResult result) {
        boolean listens = heard.listensAfter(result);
        Reply reply = AssistantDisplay.fit(result, request.device(), request.can("WEB_LINK"), listens);
        ObjectNode json = Fields.object();
        ObjectNode session = json.putObject("session")
                .put("id", request.sessionId())
                .set("params", Carried.in(request.json().at("/session/params")).next());
        json.putObject("user").putObject("params").put("userId", request.userId());
        ObjectNode prompt = json.putObject("prompt");
        if (heard.isAside() && reply.all(Attachment.Audio.class).isEmpty()) {
            prompt.putObject("content").putObject("media").put("mediaType", "MEDIA_STATUS_ACK");
            return json;
        }
        Speech speech = AssistantDisplay.speech(reply);
        prompt.putObject("firstSimple").put("speech", Texts.spoken(speech)).put("text", speech.text());
        reply.attachments().forEach(each -> add(each, prompt, session));
        AssistantDisplay.suggest(reply, prompt);
        if (result.entities() != null) {
            result.entities().types().forEach((type, entries) -> {
                ArrayNode all = override(session, type, "TYPE_MERGE");
                entries.forEach(entry -> entry(all, entry.name(), entry.name(), entry.synonyms()));
            });
        }
        if (!listens) {
            json.putObject("scene").putObject("next").put("name", "actions.scene.END_CONVERSATION");
        }
        return json;
    }

    private static void add(Attachment attachment, ObjectNode prompt, ObjectNode session) {
        switch (attachment) {
            case Attachment.Card card ->
                pictured(content(prompt, "card"), card.imageUrl(), card.title())
                        .put("title", card.title())
                        .put(
                                "text",
                                Texts.inert(card.text().isBlank() ? card.title() : card.text())
                                        .replace("\n", "  \n"));
            case Attachment.Link link ->
                content(prompt, "card")
                        .put("text", Texts.inert(link.title()))
                        .putObject("button")
                        .put("name", link.title())
                        .putObject("open")
                        .put("url", link.url());
            case Attachment.Table table -> content(prompt, "table").setAll(AssistantDisplay.table(table, "columns"));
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
                ArrayNode entries = override(session, Scene.OPTION, "TYPE_REPLACE");
                for (Choices.Item item : choices.items()) {
                    keys.addObject().put("key", item.key());
                    pictured(
                                    entry(entries, item.key(), item.title(), item.synonyms())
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

    private static ArrayNode override(ObjectNode session, String type, String mode) {
        return session.withArrayProperty("typeOverrides")
                .addObject()
                .put("name", type)
                .put("typeOverrideMode", mode)
                .putObject("synonym")
                .putArray("entries");
    }

    private static ObjectNode entry(ArrayNode entries, String name, String title, List<String> synonyms) {
        ObjectNode entry = entries.addObject().put("name", name);
        synonyms.forEach(entry.putArray("synonyms").add(title)::add);
        return entry;
    }

    private static ObjectNode pictured(ObjectNode json, @Nullable String url, String description) {
        if (url != null) {
            json.putObject("image").put("url", url).put("alt", description.isBlank() ? url : description);
        }
        return json;
    }
}

package io.antiphon.gateway.google;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.rendering.TextFormatter;
import io.antiphon.messages.dialog.TurnResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Renders a reply in the format of Actions on Google version 2. */
public final class ActionsV2Renderer {

    private static final String OPTION = "actions.intent.OPTION";

    private final ActionsV2Request request;
    private final Reply reply;
    private final boolean listens;

    public ActionsV2Renderer(ActionsV2Request request, TurnResult result, boolean listens) {
        this.request = request;
        this.reply = ActionsReplyAdapter.adapt(result, request.device(), request.hasCapability("WEB_BROWSER"), listens);
        // On a device with a screen, Google requires a media response to have suggestions or to end the conversation.
        this.listens = listens
                && (reply.all(Attachment.Audio.class).isEmpty()
                        || !request.hasCapability("SCREEN_OUTPUT")
                        || !reply.all(Attachment.QuickReplies.class).isEmpty());
    }

    public String text() {
        return reply.speech() == null ? "" : reply.speech().text();
    }

    public ObjectNode forDialogflow() {
        ObjectNode json = baseResponse().set("richResponse", richResponse());
        addReprompt(json);
        options()
                .ifPresent(data ->
                        json.putObject("systemIntent").put("intent", OPTION).set("data", data));
        return json;
    }

    public ObjectNode forActionsSdk(ActionsTurnCounter turnCounter) {
        ObjectNode json = baseResponse();
        if (!listens) {
            json.putObject("finalResponse").set("richResponse", richResponse());
            return json;
        }
        ObjectNode expected = json.put("conversationToken", turnCounter.next().toString())
                .putArray("expectedInputs")
                .addObject();
        addReprompt(expected.putObject("inputPrompt").set("richInitialPrompt", richResponse()));
        ObjectNode intent = expected.putArray("possibleIntents").addObject().put("intent", "actions.intent.TEXT");
        options().ifPresent(data -> intent.put("intent", OPTION).set("inputValueData", data));
        return json;
    }

    private ObjectNode baseResponse() {
        ObjectNode json = ChannelJsonFields.newObject().put("expectUserResponse", listens);
        request.updatedUserStorage().ifPresent(storage -> json.put("userStorage", storage));
        return json;
    }

    private void addReprompt(ObjectNode json) {
        if (listens && reply.reprompt() != null) {
            json.putArray("noInputPrompts").add(simpleResponse(reply.reprompt()));
        }
    }

    private ObjectNode richResponse() {
        ObjectNode rich = ChannelJsonFields.newObject();
        ArrayNode items = rich.putArray("items");
        items.addObject().set("simpleResponse", simpleResponse(ActionsReplyAdapter.nonEmptySpeech(reply)));
        for (Attachment attachment : reply.attachments()) {
            switch (attachment) {
                case Attachment.Card card ->
                    withImage(items.addObject().putObject("basicCard"), "image", card.imageUrl(), card.title())
                            .put("title", card.title())
                            .put(
                                    "formattedText",
                                    TextFormatter.disableMarkup(card.text().isBlank() ? card.title() : card.text())
                                            .replace("\n", "  \n"));
                case Attachment.Link link ->
                    items.addObject()
                            .putObject("basicCard")
                            .put("formattedText", TextFormatter.disableMarkup(link.title()))
                            .putArray("buttons")
                            .addObject()
                            .put("title", link.title())
                            .putObject("openUrlAction")
                            .put("url", link.url());
                case Attachment.Table table ->
                    items.addObject().set("tableCard", ActionsReplyAdapter.table(table, "columnProperties"));
                case Attachment.Audio audio ->
                    withImage(
                                    items.addObject()
                                            .putObject("mediaResponse")
                                            .put("mediaType", "AUDIO")
                                            .putArray("mediaObjects")
                                            .addObject(),
                                    "largeImage",
                                    audio.imageUrl(),
                                    audio.title())
                            .put("name", audio.title().isBlank() ? audio.url() : audio.title())
                            .put("description", audio.text())
                            .put("contentUrl", audio.url());
                default -> {}
            }
        }
        ActionsReplyAdapter.addSuggestions(reply, rich);
        return rich;
    }

    private Optional<ObjectNode> options() {
        return reply.all(Choices.class).stream().findFirst().map(choices -> {
            ObjectNode data =
                    ChannelJsonFields.newObject().put("@type", "type.googleapis.com/google.actions.v2.OptionValueSpec");
            ArrayNode items = (choices.style() == Choices.Style.LIST
                            ? data.putObject("listSelect").put("title", choices.title())
                            : data.putObject("carouselSelect"))
                    .putArray("items");
            for (Choices.Item item : choices.items()) {
                ObjectNode json = withImage(items.addObject(), "image", item.imageUrl(), item.title())
                        .put("title", item.title())
                        .put("description", item.text());
                item.synonyms()
                        .forEach(json.putObject("optionInfo")
                                .put("key", item.key())
                                .putArray("synonyms")::add);
            }
            return data;
        });
    }

    private static ObjectNode simpleResponse(Speech speech) {
        ObjectNode json = ChannelJsonFields.newObject().put("textToSpeech", TextFormatter.ssmlOrText(speech));
        return speech.text().isBlank() ? json : json.put("displayText", speech.text());
    }

    private static ObjectNode withImage(ObjectNode json, String field, @Nullable String url, String description) {
        if (url != null) {
            json.putObject(field).put("url", url).put("accessibilityText", description.isBlank() ? url : description);
        }
        return json;
    }
}

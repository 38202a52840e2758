package io.antiphon.gateway.channel.dialogflowcx;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import io.antiphon.gateway.rendering.TextFormatter;
import io.antiphon.messages.dialog.TurnResult;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Renders a reply as Dialogflow CX messages. Rich content uses the format of Dialogflow Messenger. */
final class DialogflowCxRenderer {

    /** The session parameter that says whether the skill waits for an answer. */
    static final String LISTENING_PARAMETER = "antiphon-listening";

    static final DisplayCapabilities SCREEN =
            DisplayCapabilities.of(Part.TEXT, Part.CARD, Part.LINK).withQuickReplies(13, 100);

    private DialogflowCxRenderer() {}

    static ArrayNode render(TurnResult result, boolean screen, boolean messenger) {
        Reply reply = (screen
                        ? (messenger ? SCREEN : DisplayCapabilities.of(Part.TEXT))
                        : DisplayCapabilities.of(Part.AUDIO))
                .adapt(result);
        ArrayNode messages = JsonNodeFactory.instance.arrayNode();
        Speech speech = reply.speech();
        if (speech != null) {
            messages.addObject().putObject("text").putArray("text").add(TextFormatter.disableMarkup(speech.text()));
            if (speech.ssml() != null) {
                messages.addObject().putObject("outputAudioText").put("ssml", speech.ssml());
            }
        }
        ArrayNode rich = messages.arrayNode();
        for (Attachment attachment : reply.attachments()) {
            switch (attachment) {
                case Attachment.Card card -> {
                    if (card.imageUrl() != null) {
                        rich.addObject()
                                .put("type", "image")
                                .put("rawUrl", card.imageUrl())
                                .put("accessibilityText", card.title());
                    }
                    card.text()
                            .lines()
                            .forEach(rich.addObject()
                                    .put("type", "description")
                                    .put("title", card.title())
                                    .putArray("text")::add);
                }
                case Attachment.Link link ->
                    addChips(rich)
                            .addObject()
                            .put("text", link.title())
                            .put("link", link.url())
                            .putObject("anchor")
                            .put("href", link.url());
                case Attachment.QuickReplies quick -> {
                    ArrayNode chips = addChips(rich);
                    quick.options().forEach(option -> chips.addObject().put("text", option));
                }
                case Attachment.Audio audio ->
                    messages.addObject().putObject("playAudio").put("audioUri", audio.url());
                default -> {}
            }
        }
        if (!rich.isEmpty()) {
            messages.addObject().putObject("payload").putArray("richContent").add(rich);
        }
        return messages;
    }

    private static ArrayNode addChips(ArrayNode rich) {
        return rich.addObject().put("type", "chips").putArray("options");
    }
}

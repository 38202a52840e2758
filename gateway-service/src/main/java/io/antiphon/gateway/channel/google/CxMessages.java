package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.display.Display;
import io.antiphon.gateway.display.Display.Part;
import io.antiphon.gateway.display.Texts;
import io.antiphon.messages.dialog.TurnResult;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** A reply as the messages of CX. What is not words is in the form that Dialogflow Messenger draws. */
final class CxMessages {

    /** The session parameter that says whether the skill waits for an answer. */
    static final String LISTENING = "antiphon-listening";

    static final Display SCREEN = Display.of(Part.TEXT, Part.CARD, Part.LINK).withQuickReplies(13, 100);

    private CxMessages() {}

    static ArrayNode of(TurnResult result, boolean screen, boolean messenger) {
        Reply reply = (screen ? (messenger ? SCREEN : Display.of(Part.TEXT)) : Display.of(Part.AUDIO)).fit(result);
        ArrayNode messages = JsonNodeFactory.instance.arrayNode();
        Speech speech = reply.speech();
        if (speech != null) {
            messages.addObject().putObject("text").putArray("text").add(Texts.inert(speech.text()));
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
                    chips(rich)
                            .addObject()
                            .put("text", link.title())
                            .put("link", link.url())
                            .putObject("anchor")
                            .put("href", link.url());
                case Attachment.QuickReplies quick -> {
                    ArrayNode chips = chips(rich);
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

    private static ArrayNode chips(ArrayNode rich) {
        return rich.addObject().put("type", "chips").putArray("options");
    }
}

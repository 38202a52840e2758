package io.antiphon.gateway.channel.botframework;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import io.antiphon.gateway.rendering.TextFormatter;
import io.antiphon.messages.dialog.TurnResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Renders a turn's result as the activities that answer an incoming activity. */
record ActivityRenderer(IncomingActivity incoming, String channel) {

    /** The native field in which a skill sets the status and body of the response to an invoke activity. */
    static final String INVOKE_RESPONSE = "invokeResponse";

    static final DisplayCapabilities SCREEN = DisplayCapabilities.of(
                    Part.TEXT, Part.CARD, Part.CHOICES, Part.LINK, Part.AUDIO)
            .withChoices(1, 10)
            .withQuickReplies(10, 100);

    ObjectNode renderProgress(Speech speech, Locale locale) {
        return message(DisplayCapabilities.withoutAlexaMarkup(speech), locale).put("inputHint", "ignoringInput");
    }

    ObjectNode renderPush(String text, Locale locale) {
        return message(Speech.plain(text), locale).put("inputHint", "acceptingInput");
    }

    List<ObjectNode> render(TurnResult result) {
        Reply reply = display().adapt(incoming.isGroup() ? DisplayCapabilities.withoutPrivateLinks(result) : result);
        ObjectNode message = message(reply.speech(), result.locale())
                .put("inputHint", reply.next() == Reply.Next.LISTEN ? "expectingInput" : "acceptingInput");
        reply.attachments().forEach(each -> addAttachment(each, message));
        ObjectNode plain = message.deepCopy();
        ChannelJsonFields.mergeNativeFields(message, reply, channel).remove(INVOKE_RESPONSE);

        var activities = new ArrayList<ObjectNode>();
        if (incoming.isOnTeams()
                && message.has("attachments")
                && message.has("suggestedActions")
                && message.has("text")) {
            // Teams drops the suggested actions of a message that has attachments, so the cards get a separate message.
            ObjectNode cards = message.deepCopy()
                    .put("inputHint", "ignoringInput")
                    .without(List.of("text", "textFormat", "speak", "suggestedActions"));
            activities.add(cards);
            message.remove(List.of("attachments", "attachmentLayout"));
        }
        if (reply.speech() != null || message.has("attachments") || !message.equals(plain)) {
            activities.add(message);
        }
        // This activity hangs up a phone call. Chat clients ignore or reject it.
        if (incoming.isSpoken() && result.ended() && !incoming.type().equals("endOfConversation")) {
            activities.add(activity("endOfConversation").put("code", "completedSuccessfully"));
        }
        return activities;
    }

    private DisplayCapabilities display() {
        if (!incoming.hasScreen()) {
            return DisplayCapabilities.of().with(Part.TEXT, !incoming.isSpoken());
        }
        return incoming.isOnTeams()
                ? SCREEN.with(Part.AUDIO, false).withChoices(1, 6).withQuickReplies(6, 100)
                : SCREEN;
    }

    /** Azure's speech service accepts SSML only if it names a voice. */
    private String speak(Speech speech, Locale locale) {
        if (incoming.isSpoken() && !speech.toSsml().contains("<voice ")) {
            return speech.text();
        }
        String language = locale.equals(Locale.ROOT) ? "" : " xml:lang=\"" + locale.toLanguageTag() + "\"";
        return TextFormatter.ssmlOrText(speech)
                .replaceFirst(
                        "^\\s*<speak>",
                        "<speak version=\"1.0\" xmlns=\"http://www.w3.org/2001/10/synthesis\"" + language + ">");
    }

    private ObjectNode activity(String type) {
        ObjectNode json = incoming.conversationReference().put("type", type);
        Optional.ofNullable(json.remove("bot")).ifPresent(bot -> json.set("from", bot));
        json.set("recipient", json.remove("user"));
        incoming.id().ifPresent(id -> json.put("replyToId", id));
        return json;
    }

    private ObjectNode message(@Nullable Speech speech, Locale locale) {
        ObjectNode json = activity("message");
        if (!locale.equals(Locale.ROOT)) {
            json.put("locale", locale.toLanguageTag());
        }
        if (speech != null) {
            json.put("text", speech.text()).put("textFormat", "plain").put("speak", speak(speech, locale));
        }
        return json;
    }

    private static void addAttachment(Attachment attachment, ObjectNode message) {
        switch (attachment) {
            case Attachment.Card card -> addHeroCard(message, card.title(), card.text(), card.imageUrl());
            case Attachment.Link link ->
                addAction(addCard(message, "hero").putArray("buttons"), "openUrl", link.title(), link.url());
            case Choices choices
            when choices.style() == Choices.Style.CAROUSEL -> {
                message.put("attachmentLayout", "carousel");
                for (Choices.Item item : choices.items()) {
                    ObjectNode card = addHeroCard(message, item.title(), item.text(), item.imageUrl());
                    addAction(
                            card.putArray("buttons"),
                            "imBack",
                            item.title(),
                            TextFormatter.selectionText(choices, item));
                    if (item.url() != null) {
                        card.putObject("tap")
                                .put("type", "openUrl")
                                .put("title", item.title())
                                .put("value", item.url());
                    }
                }
            }
            case Choices choices -> {
                String details = choices.items().stream()
                        .filter(item -> !item.text().isBlank())
                        .map(item -> item.title() + ": " + item.text())
                        .collect(Collectors.joining("\n"));
                ArrayNode buttons =
                        addHeroCard(message, choices.title(), details, null).putArray("buttons");
                choices.items()
                        .forEach(item ->
                                addAction(buttons, "imBack", item.title(), TextFormatter.selectionText(choices, item)));
            }
            case Attachment.Audio audio -> {
                ObjectNode card = addCard(message, "audio")
                        .put("title", TextFormatter.disableMarkup(audio.title()))
                        .put("text", TextFormatter.disableMarkup(audio.text()))
                        .put("autostart", true);
                card.putArray("media").addObject().put("url", audio.url());
                if (audio.imageUrl() != null) {
                    card.putObject("image").put("url", audio.imageUrl()).put("alt", audio.title());
                }
            }
            case Attachment.QuickReplies quick -> {
                ObjectNode suggested = message.putObject("suggestedActions");
                suggested.putArray("to").add(message.at("/recipient/id"));
                quick.options()
                        .forEach(option -> addAction(suggested.withArrayProperty("actions"), "imBack", option, option));
            }
            default -> {}
        }
    }

    private static ObjectNode addHeroCard(ObjectNode message, String title, String text, @Nullable String imageUrl) {
        ObjectNode card = addCard(message, "hero")
                .put("title", TextFormatter.disableMarkup(title))
                .put("text", TextFormatter.disableMarkup(text).replace("\n", "\n\n"));
        if (imageUrl != null) {
            card.putArray("images").addObject().put("url", imageUrl).put("alt", title);
        }
        return card;
    }

    private static ObjectNode addCard(ObjectNode message, String kind) {
        return message.withArrayProperty("attachments")
                .addObject()
                .put("contentType", "application/vnd.microsoft.card." + kind)
                .putObject("content");
    }

    private static void addAction(ArrayNode actions, String type, String title, String value) {
        actions.addObject().put("type", type).put("title", title).put("value", value);
    }
}

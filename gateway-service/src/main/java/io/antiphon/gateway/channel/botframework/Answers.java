package io.antiphon.gateway.channel.botframework;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.display.Display;
import io.antiphon.gateway.display.Display.Part;
import io.antiphon.gateway.display.Texts;
import io.antiphon.messages.dialog.TurnResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes the activities that answer one that has arrived. */
record Answers(Activity to, String channel) {

    /** The native field in which a skill gives the status and body of an invoke's response. */
    static final String INVOKE_RESPONSE = "invokeResponse";

    static final Display SCREEN = Display.of(Part.TEXT, Part.CARD, Part.CHOICES, Part.LINK, Part.AUDIO)
            .withChoices(1, 10)
            .withQuickReplies(10, 100);

    ObjectNode progress(Speech speech, Locale locale) {
        return message(Display.spoken(speech), locale).put("inputHint", "ignoringInput");
    }

    ObjectNode unasked(String text, Locale locale) {
        return message(Speech.plain(text), locale).put("inputHint", "acceptingInput");
    }

    List<ObjectNode> of(TurnResult result) {
        Reply reply = display().fit(to.isGroup() ? Display.forAGroup(result) : result);
        ObjectNode message = message(reply.speech(), result.locale())
                .put("inputHint", reply.next() == Reply.Next.LISTEN ? "expectingInput" : "acceptingInput");
        reply.attachments().forEach(each -> add(each, message));
        ObjectNode plain = message.deepCopy();
        Fields.withNative(message, reply, channel).remove(INVOKE_RESPONSE);

        var activities = new ArrayList<ObjectNode>();
        if (to.isOnTeams() && message.has("attachments") && message.has("suggestedActions") && message.has("text")) {
            // Teams drops the suggestions of a message that has attachments.
            ObjectNode cards = message.deepCopy()
                    .put("inputHint", "ignoringInput")
                    .without(List.of("text", "textFormat", "speak", "suggestedActions"));
            activities.add(cards);
            message.remove(List.of("attachments", "attachmentLayout"));
        }
        if (reply.speech() != null || message.has("attachments") || !message.equals(plain)) {
            activities.add(message);
        }
        // It hangs a call up. Chat clients ignore it, or refuse it.
        if (to.isSpoken() && result.ended() && !to.type().equals("endOfConversation")) {
            activities.add(activity("endOfConversation").put("code", "completedSuccessfully"));
        }
        return activities;
    }

    private Display display() {
        if (!to.hasScreen()) {
            return Display.of().with(Part.TEXT, !to.isSpoken());
        }
        return to.isOnTeams() ? SCREEN.with(Part.AUDIO, false).withChoices(1, 6).withQuickReplies(6, 100) : SCREEN;
    }

    /** Azure's speech takes SSML only with a voice in it. */
    private String speak(Speech speech, Locale locale) {
        if (to.isSpoken() && !speech.toSsml().contains("<voice ")) {
            return speech.text();
        }
        String language = locale.equals(Locale.ROOT) ? "" : " xml:lang=\"" + locale.toLanguageTag() + "\"";
        return Texts.spoken(speech)
                .replaceFirst(
                        "^\\s*<speak>",
                        "<speak version=\"1.0\" xmlns=\"http://www.w3.org/2001/10/synthesis\"" + language + ">");
    }

    private ObjectNode activity(String type) {
        ObjectNode json = to.reference().put("type", type);
        Optional.ofNullable(json.remove("bot")).ifPresent(bot -> json.set("from", bot));
        json.set("recipient", json.remove("user"));
        to.id().ifPresent(id -> json.put("replyToId", id));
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

    private static void add(Attachment attachment, ObjectNode message) {
        switch (attachment) {
            case Attachment.Card card -> hero(message, card.title(), card.text(), card.imageUrl());
            case Attachment.Link link ->
                action(card(message, "hero").putArray("buttons"), "openUrl", link.title(), link.url());
            case Choices choices
            when choices.style() == Choices.Style.CAROUSEL -> {
                message.put("attachmentLayout", "carousel");
                for (Choices.Item item : choices.items()) {
                    ObjectNode card = hero(message, item.title(), item.text(), item.imageUrl());
                    action(card.putArray("buttons"), "imBack", item.title(), Texts.choosing(choices, item));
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
                        hero(message, choices.title(), details, null).putArray("buttons");
                choices.items().forEach(item -> action(buttons, "imBack", item.title(), Texts.choosing(choices, item)));
            }
            case Attachment.Audio audio -> {
                ObjectNode card = card(message, "audio")
                        .put("title", Texts.inert(audio.title()))
                        .put("text", Texts.inert(audio.text()))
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
                        .forEach(option -> action(suggested.withArrayProperty("actions"), "imBack", option, option));
            }
            default -> {}
        }
    }

    private static ObjectNode hero(ObjectNode message, String title, String text, @Nullable String imageUrl) {
        ObjectNode card = card(message, "hero")
                .put("title", Texts.inert(title))
                .put("text", Texts.inert(text).replace("\n", "\n\n"));
        if (imageUrl != null) {
            card.putArray("images").addObject().put("url", imageUrl).put("alt", title);
        }
        return card;
    }

    private static ObjectNode card(ObjectNode message, String kind) {
        return message.withArrayProperty("attachments")
                .addObject()
                .put("contentType", "application/vnd.microsoft.card." + kind)
                .putObject("content");
    }

    private static void action(ArrayNode actions, String type, String title, String value) {
        actions.addObject().put("type", type).put("title", title).put("value", value);
    }
}

package io.antiphon.gateway.channel.dialogflowes;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import io.antiphon.gateway.rendering.TextFormatter;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Renders replies for Facebook Messenger behind a Dialogflow ES agent, in the format of the Send API. */
record FacebookIntegration(JsonNode data) implements DialogflowEsIntegration {

    private static final DisplayCapabilities DISPLAY = DisplayCapabilities.of(
                    Part.TEXT, Part.CARD, Part.CHOICES, Part.LINK, Part.AUDIO)
            .withChoices(1, 10)
            .withQuickReplies(13, 20);
    private static final int MAX_TEXT = 2000;
    private static final int MAX_TITLE = 80;
    private static final int MAX_BUTTON_TITLE = 20;

    @Override
    public Optional<String> userId() {
        return ChannelJsonFields.firstText(data.at("/sender/id")).map(id -> "facebook:" + id);
    }

    @Override
    public void render(TurnResult result, boolean listens, ObjectNode response) {
        Reply reply = DISPLAY.adapt(result);
        DialogflowEsIntegration.addText(DialogflowEsIntegration.textOf(reply), response);
        List<ObjectNode> messages = Stream.concat(
                        texts(DialogflowEsIntegration.textOf(reply)),
                        reply.attachments().stream().flatMap(FacebookIntegration::messages))
                .toList();
        if (!messages.isEmpty()) {
            // Messenger removes quick replies when another message follows, so they go on the last message.
            reply.all(Attachment.QuickReplies.class).stream()
                    .flatMap(quick -> quick.options().stream())
                    .forEach(option -> messages.getLast()
                            .withArrayProperty("quick_replies")
                            .addObject()
                            .put("content_type", "text")
                            .put("title", option)
                            .put("payload", option));
        }
        messages.forEach(message -> DialogflowEsIntegration.addMessage(response, "FACEBOOK")
                .putObject("payload")
                .set("facebook", message));
    }

    private static Stream<ObjectNode> messages(Attachment attachment) {
        return switch (attachment) {
            case Attachment.Card card
            when !card.title().isBlank()
                    && (!card.text().isBlank() || card.imageUrl() != null)
                    && card.title().length() <= MAX_TITLE
                    && card.text().length() <= MAX_TITLE ->
                Stream.of(template(List.of(element(card.title(), card.text(), card.imageUrl()))));
            case Attachment.Card card ->
                Stream.concat(
                        Stream.ofNullable(card.imageUrl()).map(url -> media("image", url)),
                        texts((card.title() + "\n" + card.text()).strip()));
            case Attachment.Link link -> {
                ObjectNode element = element(link.title(), "", null);
                button(element, "web_url", link.title()).put("url", link.url());
                yield link.url().regionMatches(true, 0, "http", 0, 4)
                        ? Stream.of(template(List.of(element)))
                        : texts(link.title() + ": " + link.url());
            }
            case Choices choices ->
                Stream.of(template(choices.items().stream()
                        .map(item -> {
                            ObjectNode element = element(item.title(), item.text(), item.imageUrl());
                            button(element, "postback", item.title())
                                    .put("payload", TextFormatter.selectionText(choices, item));
                            if (item.url() != null) {
                                element.putObject("default_action")
                                        .put("type", "web_url")
                                        .put("url", item.url());
                            }
                            return element;
                        })
                        .toList()));
            case Attachment.Audio audio -> Stream.of(media("audio", audio.url()));
            default -> Stream.empty();
        };
    }

    private static Stream<ObjectNode> texts(String text) {
        return TextFormatter.split(text, MAX_TEXT).stream()
                .map(piece -> ChannelJsonFields.newObject().put("text", piece));
    }

    private static ObjectNode element(String title, String subtitle, @Nullable String imageUrl) {
        ObjectNode element = ChannelJsonFields.newObject().put("title", TextFormatter.truncate(title, MAX_TITLE));
        if (!subtitle.isBlank()) {
            element.put("subtitle", TextFormatter.truncate(subtitle, MAX_TITLE));
        }
        return imageUrl == null ? element : element.put("image_url", imageUrl);
    }

    private static ObjectNode button(ObjectNode element, String type, String title) {
        return element.withArrayProperty("buttons")
                .addObject()
                .put("type", type)
                .put("title", TextFormatter.truncate(title, MAX_BUTTON_TITLE));
    }

    private static ObjectNode template(List<ObjectNode> elements) {
        ObjectNode message = ChannelJsonFields.newObject();
        message.putObject("attachment")
                .put("type", "template")
                .putObject("payload")
                .put("template_type", "generic")
                .putArray("elements")
                .addAll(elements);
        return message;
    }

    private static ObjectNode media(String type, String url) {
        ObjectNode message = ChannelJsonFields.newObject();
        message.putObject("attachment").put("type", type).putObject("payload").put("url", url);
        return message;
    }
}

package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.display.Display;
import io.antiphon.gateway.display.Display.Part;
import io.antiphon.gateway.display.Texts;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Messenger behind an ES agent. Its messages are those of the Send API. */
record Facebook(JsonNode data) implements Integration {

    private static final Display DISPLAY = Display.of(Part.TEXT, Part.CARD, Part.CHOICES, Part.LINK, Part.AUDIO)
            .withChoices(1, 10)
            .withQuickReplies(13, 20);
    private static final int TEXT = 2000;
    private static final int TITLE = 80;
    private static final int BUTTON = 20;

    @Override
    public Optional<String> userId() {
        return Fields.first(data.at("/sender/id")).map(id -> "facebook:" + id);
    }

    @Override
    public void write(TurnResult result, boolean listens, ObjectNode response) {
        Reply reply = DISPLAY.fit(result);
        Integration.writeText(Integration.textOf(reply), response);
        List<ObjectNode> messages = Stream.concat(
                        texts(Integration.textOf(reply)),
                        reply.attachments().stream().flatMap(Facebook::messages))
                .toList();
        if (!messages.isEmpty()) {
            // Messenger takes them away when another message follows.
            reply.all(Attachment.QuickReplies.class).stream()
                    .flatMap(quick -> quick.options().stream())
                    .forEach(option -> messages.getLast()
                            .withArrayProperty("quick_replies")
                            .addObject()
                            .put("content_type", "text")
                            .put("title", option)
                            .put("payload", option));
        }
        messages.forEach(message ->
                Integration.message(response, "FACEBOOK").putObject("payload").set("facebook", message));
    }

    private static Stream<ObjectNode> messages(Attachment attachment) {
        return switch (attachment) {
            case Attachment.Card card
            when !card.title().isBlank()
                    && (!card.text().isBlank() || card.imageUrl() != null)
                    && card.title().length() <= TITLE
                    && card.text().length() <= TITLE ->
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
                            button(element, "postback", item.title()).put("payload", Texts.choosing(choices, item));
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
        return Texts.pieces(text, TEXT).stream().map(piece -> Fields.object().put("text", piece));
    }

    private static ObjectNode element(String title, String subtitle, @Nullable String imageUrl) {
        ObjectNode element = Fields.object().put("title", Texts.shortened(title, TITLE));
        if (!subtitle.isBlank()) {
            element.put("subtitle", Texts.shortened(subtitle, TITLE));
        }
        return imageUrl == null ? element : element.put("image_url", imageUrl);
    }

    private static ObjectNode button(ObjectNode element, String type, String title) {
        return element.withArrayProperty("buttons")
                .addObject()
                .put("type", type)
                .put("title", Texts.shortened(title, BUTTON));
    }

    private static ObjectNode template(List<ObjectNode> elements) {
        ObjectNode message = Fields.object();
        message.putObject("attachment")
                .put("type", "template")
                .putObject("payload")
                .put("template_type", "generic")
                .putArray("elements")
                .addAll(elements);
        return message;
    }

    private static ObjectNode media(String type, String url) {
        ObjectNode message = Fields.object();
        message.putObject("attachment").put("type", type).putObject("payload").put("url", url);
        return message;
    }
}

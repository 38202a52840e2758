package io.antiphon.gateway.channel.google;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.Fields;
import io.antiphon.gateway.display.Display;
import io.antiphon.gateway.display.Display.Part;
import io.antiphon.gateway.display.Texts;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Google Chat behind an ES agent, which still calls it Hangouts. */
record GoogleChat(JsonNode json) implements Integration {

    private static final Display DISPLAY = Display.of(Part.TEXT, Part.CARD, Part.LINK);
    private static final String PLATFORM = "GOOGLE_HANGOUTS";

    @Override
    public Optional<String> userId() {
        return Fields.first(json.at("/user/name")).map(name -> "hangouts:" + name);
    }

    @Override
    public Optional<Heard> event() {
        return switch (Fields.text(json.path("type"))) {
            case "ADDED_TO_SPACE" -> Optional.of(Heard.LAUNCH).filter(any -> !json.has("message"));
            case "REMOVED_FROM_SPACE" ->
                Optional.of(Heard.of(new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null)));
            default -> Optional.empty();
        };
    }

    @Override
    public void write(TurnResult result, boolean listens, ObjectNode response) {
        Reply reply = DISPLAY.fit(isPrivate() ? result : Display.forAGroup(result));
        String text = Texts.inert(Integration.textOf(reply));
        Integration.writeText(text, response);
        List<ObjectNode> cards = reply.attachments().stream()
                .flatMap(each -> card(each).stream())
                .toList();
        if (!cards.isEmpty() && !text.isEmpty()) {
            // An integration that has messages of its own skips the default ones.
            Integration.message(response, PLATFORM)
                    .putObject("text")
                    .putArray("text")
                    .add(text);
        }
        cards.forEach(card ->
                Integration.message(response, PLATFORM).putObject("payload").set("hangouts", card));
    }

    private boolean isPrivate() {
        return Set.of("DM", "DIRECT_MESSAGE")
                .contains(Fields.first(json.at("/space/spaceType"), json.at("/space/type"))
                        .orElse("DM"));
    }

    private static Optional<ObjectNode> card(Attachment attachment) {
        ObjectNode json = Fields.object();
        ArrayNode widgets = json.putArray("sections").addObject().putArray("widgets");
        if (attachment instanceof Attachment.Card card) {
            if (!card.title().isBlank()) {
                json.putObject("header").put("title", card.title());
            }
            if (card.imageUrl() != null) {
                widgets.addObject().putObject("image").put("imageUrl", card.imageUrl());
            }
            widgets.addObject()
                    .putObject("textParagraph")
                    .put("text", HtmlUtils.htmlEscape(card.text(), "UTF-8").replace("\n", "<br>"));
        } else if (attachment instanceof Attachment.Link link) {
            widgets.addObject()
                    .putArray("buttons")
                    .addObject()
                    .putObject("textButton")
                    .put("text", HtmlUtils.htmlEscape(link.title(), "UTF-8"))
                    .putObject("onClick")
                    .putObject("openLink")
                    .put("url", link.url());
        }
        return Optional.of(json).filter(any -> !widgets.isEmpty());
    }
}

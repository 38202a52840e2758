package io.antiphon.gateway.channel.dialogflowes;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Reply;
import io.antiphon.gateway.channel.ChannelJsonFields;
import io.antiphon.gateway.google.GoogleInput;
import io.antiphon.gateway.rendering.DisplayCapabilities;
import io.antiphon.gateway.rendering.DisplayCapabilities.Part;
import io.antiphon.gateway.rendering.TextFormatter;
import io.antiphon.messages.dialog.TurnResult;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Renders replies for Google Chat behind a Dialogflow ES agent. Dialogflow calls this platform Hangouts. */
record GoogleChatIntegration(JsonNode json) implements DialogflowEsIntegration {

    private static final DisplayCapabilities DISPLAY = DisplayCapabilities.of(Part.TEXT, Part.CARD, Part.LINK);
    private static final String PLATFORM = "GOOGLE_HANGOUTS";

    @Override
    public Optional<String> userId() {
        return ChannelJsonFields.firstText(json.at("/user/name")).map(name -> "hangouts:" + name);
    }

    @Override
    public Optional<GoogleInput> event() {
        return switch (ChannelJsonFields.text(json.path("type"))) {
            case "ADDED_TO_SPACE" -> json.has("message") ? Optional.empty() : Optional.of(GoogleInput.LAUNCH);
            case "REMOVED_FROM_SPACE" ->
                Optional.of(GoogleInput.of(new Input.SessionEnded(Input.SessionEnded.Reason.USER_LEFT, null)));
            default -> Optional.empty();
        };
    }

    @Override
    public void render(TurnResult result, boolean listens, ObjectNode response) {
        Reply reply = DISPLAY.adapt(isPrivate() ? result : DisplayCapabilities.withoutPrivateLinks(result));
        String text = TextFormatter.disableMarkup(DialogflowEsIntegration.textOf(reply));
        DialogflowEsIntegration.addText(text, response);
        List<ObjectNode> cards = reply.attachments().stream()
                .flatMap(each -> card(each).stream())
                .toList();
        if (!cards.isEmpty() && !text.isEmpty()) {
            // Dialogflow skips the default messages for a platform that has its own messages, so the text is repeated.
            DialogflowEsIntegration.addMessage(response, PLATFORM)
                    .putObject("text")
                    .putArray("text")
                    .add(text);
        }
        cards.forEach(card -> DialogflowEsIntegration.addMessage(response, PLATFORM)
                .putObject("payload")
                .set("hangouts", card));
    }

    private boolean isPrivate() {
        return Set.of("DM", "DIRECT_MESSAGE")
                .contains(ChannelJsonFields.firstText(json.at("/space/spaceType"), json.at("/space/type"))
                        .orElse("DM"));
    }

    private static Optional<ObjectNode> card(Attachment attachment) {
        ObjectNode json = ChannelJsonFields.newObject();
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
        return widgets.isEmpty() ? Optional.empty() : Optional.of(json);
    }
}

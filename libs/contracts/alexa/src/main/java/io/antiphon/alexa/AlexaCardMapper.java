package io.antiphon.alexa;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Attachment.AccountLinkCard;
import io.antiphon.conversation.Attachment.Card;
import io.antiphon.conversation.Attachment.PermissionCard;
import io.antiphon.conversation.Reply;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Converts the card of a reply to and from Alexa's JSON. */
final class AlexaCardMapper {

    private static final int MAX_TEXT = 8_000;
    private static final int MAX_URL = 2_000;

    private AlexaCardMapper() {}

    /**
     * Alexa shows only one card. A card that asks for a permission or an account link is preferred, because the
     * conversation cannot continue without it.
     */
    static Optional<ObjectNode> write(Reply reply) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        Optional<PermissionCard> consent =
                reply.all(PermissionCard.class).stream().findFirst();
        if (consent.isPresent()) {
            consent.get()
                    .permissions()
                    .forEach(json.put("type", "AskForPermissionsConsent").putArray("permissions")::add);
            return Optional.of(json);
        }
        if (!reply.all(AccountLinkCard.class).isEmpty()) {
            return Optional.of(json.put("type", "LinkAccount"));
        }
        return reply.all(Card.class).stream().findFirst().map(card -> {
            if (card.imageUrl() == null) {
                return json.put("type", "Simple").put("title", card.title()).put("content", card.text());
            }
            json.put("type", "Standard").put("title", card.title()).put("text", card.text());
            json.putObject("image").put("smallImageUrl", card.imageUrl()).put("largeImageUrl", card.imageUrl());
            return json;
        });
    }

    static Attachment read(JsonNodeWithPath card) {
        card.object();
        return switch (card.get("type").text()) {
            case "Simple" -> readCard(card, "content", null);
            case "Standard" -> readCard(card, "text", readImageUrl(card.get("image")));
            case "LinkAccount" -> new AccountLinkCard();
            case "AskForPermissionsConsent" ->
                new PermissionCard(card.get("permissions").elements().stream()
                        .map(JsonNodeWithPath::text)
                        .toList());
            default ->
                throw card.get("type").error("must be Simple, Standard, LinkAccount or AskForPermissionsConsent");
        };
    }

    private static Card readCard(JsonNodeWithPath card, String textField, @Nullable String imageUrl) {
        String title = card.get("title").scalar().orElse("");
        String text = card.get(textField).scalar().orElse("");
        if (title.length() + text.length() > MAX_TEXT) {
            throw card.error("has %d characters of title and text, and the limit is %d"
                    .formatted(title.length() + text.length(), MAX_TEXT));
        }
        return new Card(title, text, imageUrl);
    }

    private static @Nullable String readImageUrl(JsonNodeWithPath image) {
        List<String> urls = Stream.of("largeImageUrl", "smallImageUrl")
                .map(image::get)
                .filter(JsonNodeWithPath::isPresent)
                .map(url -> url.text(MAX_URL))
                .toList();
        return urls.isEmpty() ? null : urls.getFirst();
    }
}

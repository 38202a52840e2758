package io.antiphon.conversation;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A part of a {@link Reply} that is not speech, such as a card or a directive. Later releases may add kinds of
 * attachment, so a {@code switch} over them needs a {@code default} case.
 *
 * <pre>{@code
 * Reply.say("Here is your receipt.").with(Attachment.Card.of("Receipt", "1 flat white"));
 * }</pre>
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "card", value = Attachment.Card.class),
    @JsonSubTypes.Type(name = "permissionCard", value = Attachment.PermissionCard.class),
    @JsonSubTypes.Type(name = "permissionRequest", value = Attachment.PermissionRequest.class),
    @JsonSubTypes.Type(name = "delegate", value = DialogStep.Delegate.class),
    @JsonSubTypes.Type(name = "elicitSlot", value = DialogStep.ElicitSlot.class),
    @JsonSubTypes.Type(name = "confirmSlot", value = DialogStep.ConfirmSlot.class),
    @JsonSubTypes.Type(name = "confirmIntent", value = DialogStep.ConfirmIntent.class),
    @JsonSubTypes.Type(name = "dynamicEntities", value = DynamicEntities.class),
    @JsonSubTypes.Type(name = "accountLinkCard", value = Attachment.AccountLinkCard.class),
    @JsonSubTypes.Type(name = "quickReplies", value = Attachment.QuickReplies.class),
    @JsonSubTypes.Type(name = "choices", value = Choices.class),
    @JsonSubTypes.Type(name = "table", value = Attachment.Table.class),
    @JsonSubTypes.Type(name = "link", value = Attachment.Link.class),
    @JsonSubTypes.Type(name = "audio", value = Attachment.Audio.class),
    @JsonSubTypes.Type(name = "directive", value = Attachment.Directive.class),
    @JsonSubTypes.Type(name = "native", value = Attachment.Native.class)
})
public sealed interface Attachment
        permits Attachment.Card,
                Attachment.PermissionCard,
                Attachment.PermissionRequest,
                Attachment.AccountLinkCard,
                Attachment.QuickReplies,
                Attachment.Table,
                Attachment.Link,
                Attachment.Audio,
                Attachment.Directive,
                Attachment.Native,
                Choices,
                DialogStep,
                DynamicEntities {

    /** A card with a title, plain text and an optional image. */
    record Card(String title, String text, @Nullable String imageUrl) implements Attachment {
        public static Card of(String title, String text) {
            return new Card(title, text, null);
        }
    }

    /**
     * A card that asks the user to grant permissions on a web page.
     *
     * <pre>{@code
     * Reply.say("I need your email address.")
     *         .with(new Attachment.PermissionCard(List.of("alexa::profile:email:read")));
     * }</pre>
     *
     * @param url the page where the user can grant the permissions. The platform sets it
     */
    record PermissionCard(
            List<String> permissions, @Nullable String url) implements Attachment {

        public PermissionCard(List<String> permissions) {
            this(permissions, null);
        }

        public PermissionCard {
            permissions = List.copyOf(permissions);
        }
    }

    /**
     * Makes the platform ask the user for permissions during the conversation. The skill then gets the event
     * {@code Connections.Response}, whose {@code payload.status} is ACCEPTED, DENIED or NOT_ANSWERED.
     *
     * <pre>{@code
     * Reply.silence().with(new Attachment.PermissionRequest(List.of("alexa::alerts:timers:skill:readwrite"), "tea"));
     * }</pre>
     *
     * @param token any text, which the skill gets back with the event
     */
    record PermissionRequest(List<String> permissions, String token) implements Attachment {

        public PermissionRequest {
            permissions = List.copyOf(permissions);
            if (permissions.isEmpty()) {
                throw new IllegalArgumentException("Name at least one permission to ask for.");
            }
        }
    }

    /**
     * A card that asks the user to link their account.
     *
     * <pre>{@code
     * Reply.say("Please link your account first.").with(new Attachment.AccountLinkCard());
     * }</pre>
     *
     * @param url the sign-in page. The platform sets it if the skill's package configures account linking
     */
    record AccountLinkCard(@Nullable String url) implements Attachment {

        public AccountLinkCard() {
            this(null);
        }
    }

    /**
     * A table of text. The list of headers may be empty.
     *
     * <pre>{@code
     * new Attachment.Table("Prices", List.of("Drink", "Price"), List.of(List.of("Tea", "2.50")));
     * }</pre>
     */
    record Table(String title, List<String> headers, List<List<String>> rows) implements Attachment {

        public Table {
            headers = List.copyOf(headers);
            rows = rows.stream().map(List::copyOf).toList();
        }
    }

    /** A link to a web page, such as {@code new Attachment.Link("Our menu", "https://example.com/menu")}. */
    record Link(String title, String url) implements Attachment {}

    /**
     * A long recording or a stream that plays after the speech.
     *
     * <pre>{@code
     * new Attachment.Audio("https://example.com/1.mp3", "episode-1", 0, "Episode 1", "How tea is grown", null);
     * }</pre>
     *
     * @param token any text, which the skill gets back with the audio player's events
     * @param offsetMillis the position at which playback starts
     */
    record Audio(
            String url,
            String token,
            long offsetMillis,
            String title,
            String text,
            @Nullable String imageUrl) implements Attachment {}

    /** Suggested answers that the user can pick instead of typing, such as {@code QuickReplies.of("Yes", "No")}. */
    record QuickReplies(List<String> options) implements Attachment {
        public QuickReplies {
            options = List.copyOf(options);
        }

        public static QuickReplies of(String... options) {
            return new QuickReplies(List.of(options));
        }
    }

    /** An Alexa directive for the device or the platform, such as {@code {"type": "AudioPlayer.Stop"}}. */
    record Directive(ObjectNode json) implements Attachment {
        public String type() {
            return json.path("type").asString("");
        }
    }

    /**
     * Fields that the named channel copies into its response unchanged, replacing its own. Other channels ignore them.
     */
    record Native(String channel, ObjectNode fields) implements Attachment {}
}

package io.antiphon.conversation;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A part of a {@link Reply} that is not speech. Later releases may add kinds, so give a switch a default.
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

    /** A title, plain text and perhaps a picture. */
    record Card(String title, String text, @Nullable String imageUrl) implements Attachment {
        public static Card of(String title, String text) {
            return new Card(title, text, null);
        }
    }

    /**
     * Asks the user to grant permissions, such as {@code alexa::profile:email:read}.
     *
     * @param url of the page where they can do so. The platform sets it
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
     * Has the platform ask the user for permissions in the conversation. The skill then gets the event
     * {@code Connections.Response}, whose {@code payload.status} is ACCEPTED, DENIED or NOT_ANSWERED.
     *
     * @param token comes back with the event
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
     * Asks the user to link their account.
     *
     * @param url of the page where they sign in. The platform sets it, if the skill's package says where that is
     */
    record AccountLinkCard(@Nullable String url) implements Attachment {

        public AccountLinkCard() {
            this(null);
        }
    }

    /** Rows of cells. The headers may be empty. */
    record Table(String title, List<String> headers, List<List<String>> rows) implements Attachment {

        public Table {
            headers = List.copyOf(headers);
            rows = rows.stream().map(List::copyOf).toList();
        }
    }

    record Link(String title, String url) implements Attachment {}

    /**
     * A long recording or a stream, to play after the speech.
     *
     * @param token comes back with the player's events
     */
    record Audio(
            String url,
            String token,
            long offsetMillis,
            String title,
            String text,
            @Nullable String imageUrl) implements Attachment {}

    /** Answers that the user can pick instead of typing. */
    record QuickReplies(List<String> options) implements Attachment {
        public QuickReplies {
            options = List.copyOf(options);
        }

        public static QuickReplies of(String... options) {
            return new QuickReplies(List.of(options));
        }
    }

    /** An instruction to the device or the platform, in Alexa's vocabulary: {@code {"type": "AudioPlayer.Stop"}}. */
    record Directive(ObjectNode json) implements Attachment {
        public String type() {
            return json.path("type").asString("");
        }
    }

    /** Fields that one channel puts into its response as they are, over its own. Other channels ignore them. */
    record Native(String channel, ObjectNode fields) implements Attachment {}
}

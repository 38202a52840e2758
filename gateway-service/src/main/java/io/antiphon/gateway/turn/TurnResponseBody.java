package io.antiphon.gateway.turn;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.alexa.AlexaResponseWriter;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Decision;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SkillError;
import io.antiphon.conversation.Speech;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.dialog.UnderstandingSummary;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The JSON response of the turns route and of web chat. */
@Schema(name = "TurnAnswer")
public record TurnResponseBody(
        String text,
        String ssml,
        @Nullable String reprompt,

        @Schema(
                type = "object",
                description =
                        "The card, in Alexa's format. A card that asks for permissions or for account linking also has the url of a page where the user can do that.")
        @Nullable
        JsonNode card,

        List<String> quickReplies,

        @Schema(implementation = Object[].class, description = "The directives, in Alexa's format.")
        List<ObjectNode> directives,

        @Schema(
                implementation = Object[].class,
                description =
                        "Additional cards, lists, carousels, tables, links, audio, and fields in a channel's own format. Each attachment has a field named kind.")
        List<Attachment> attachments,

        boolean endSession,
        @Nullable String sessionId,
        @Nullable UnderstandingSummary understood,

        @Schema(description = "The progressive responses that the skill sent before its reply.")
        List<String> progress,

        @Schema(description = "Present only if the skill failed. The field text then holds an apology for the user.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        SkillError error,

        @Schema(description = "Present only for ACDL dialogs. It explains why each prompt and API was chosen.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Decision> trace) {

    public static TurnResponseBody of(TurnResult result, String channel) {
        Reply reply = result.reply();
        Speech speech = requireNonNullElse(reply.speech(), Speech.plain(""));
        TurnResult.Understood understood = result.understood();
        return new TurnResponseBody(
                speech.text(),
                speech.toSsml(),
                reply.reprompt() == null ? null : reply.reprompt().text(),
                card(reply),
                reply.all(Attachment.QuickReplies.class).stream()
                        .flatMap(quick -> quick.options().stream())
                        .toList(),
                reply.all(Attachment.Directive.class).stream()
                        .map(Attachment.Directive::json)
                        .toList(),
                Stream.concat(
                                reply.all(Attachment.Card.class).stream().skip(asksForAccess(reply) ? 0 : 1),
                                reply.attachments().stream().filter(each -> belongsInAttachments(each, channel)))
                        .toList(),
                result.ended(),
                result.sessionId(),
                understood == null ? null : UnderstandingSummary.of(understood.intent(), understood.confidence()),
                result.progress().stream().map(Speech::text).toList(),
                result.error(),
                result.trace());
    }

    /**
     * A permission or account card takes the {@code card} field, so all ordinary cards then go into the attachments.
     */
    private static boolean asksForAccess(Reply reply) {
        return reply.attachments().stream()
                .anyMatch(each ->
                        each instanceof Attachment.PermissionCard || each instanceof Attachment.AccountLinkCard);
    }

    private static @Nullable JsonNode card(Reply reply) {
        JsonNode card = AlexaResponseWriter.writeBody(reply).get("card");
        if (card instanceof ObjectNode object) {
            Stream.concat(
                            reply.all(Attachment.PermissionCard.class).stream().map(Attachment.PermissionCard::url),
                            reply.all(Attachment.AccountLinkCard.class).stream().map(Attachment.AccountLinkCard::url))
                    .limit(1)
                    .filter(Objects::nonNull)
                    .forEach(url -> object.put("url", url));
        }
        return card;
    }

    private static boolean belongsInAttachments(Attachment attachment, String channel) {
        return attachment instanceof Choices
                || attachment instanceof Attachment.Table
                || attachment instanceof Attachment.Link
                || attachment instanceof Attachment.Audio
                || (attachment instanceof Attachment.Native own && own.channel().equals(channel));
    }
}

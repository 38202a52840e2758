package io.antiphon.alexa;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Dialog.DelegateRequest} directive, which passes control between a skill and Alexa Conversations.
 *
 * @param forOneTurn whether control returns to the current side for the user's next turn
 * @param request an intent of the skill, or an event with its slots. If it is null, the user's own request is passed on
 */
public record DelegateRequestDirective(
        boolean toSkill, boolean forOneTurn, @Nullable Intent request) {

    static final String TYPE = "Dialog.DelegateRequest";

    /** Finds the directive in a reply. Throws {@link AlexaFormatException} if the directive is malformed. */
    public static Optional<DelegateRequestDirective> fromReply(Reply reply) {
        return reply.all(Attachment.Directive.class).stream()
                .filter(DelegateRequestDirective::isDelegateRequest)
                .findFirst()
                .map(directive -> read(new JsonNodeWithPath("directive", directive.json())));
    }

    public static boolean isDelegateRequest(Attachment attachment) {
        return attachment instanceof Attachment.Directive directive
                && directive.type().equals(TYPE);
    }

    static DelegateRequestDirective read(JsonNodeWithPath directive) {
        boolean toSkill = switch (directive.get("target").text()) {
            case "skill" -> true;
            case "AMAZON.Conversations" -> false;
            default -> throw directive.get("target").error("must be skill or AMAZON.Conversations");
        };
        JsonNodeWithPath until = directive.get("period").get("until");
        boolean forOneTurn = switch (until.scalar().orElse("EXPLICIT_RETURN")) {
            case "EXPLICIT_RETURN" -> false;
            case "NEXT_TURN" -> true;
            default -> throw until.error("must be EXPLICIT_RETURN or NEXT_TURN");
        };
        JsonNodeWithPath updated = directive.get("updatedRequest");
        return new DelegateRequestDirective(
                toSkill,
                forOneTurn,
                updated.isPresent() ? AlexaIntentMapper.readUpdated(updated.get(toSkill ? "intent" : "input")) : null);
    }
}

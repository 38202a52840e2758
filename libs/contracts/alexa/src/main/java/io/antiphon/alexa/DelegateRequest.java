package io.antiphon.alexa;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The directive with which a skill and Alexa Conversations hand the user to each other.
 *
 * @param forOneTurn whether whoever has the user now gets their next turn all the same
 * @param request an intent of the skill's, or an event with its slots. With null the user's own request is passed on
 */
public record DelegateRequest(
        boolean toSkill, boolean forOneTurn, @Nullable Intent request) {

    static final String TYPE = "Dialog.DelegateRequest";

    /** Throws {@link AlexaFormatException} if it is malformed. */
    public static Optional<DelegateRequest> in(Reply reply) {
        return reply.all(Attachment.Directive.class).stream()
                .filter(DelegateRequest::is)
                .findFirst()
                .map(directive -> read(new Field("directive", directive.json())));
    }

    public static boolean is(Attachment attachment) {
        return attachment instanceof Attachment.Directive directive
                && directive.type().equals(TYPE);
    }

    static DelegateRequest read(Field directive) {
        boolean toSkill = switch (directive.get("target").text()) {
            case "skill" -> true;
            case "AMAZON.Conversations" -> false;
            default -> throw directive.get("target").fault("must be skill or AMAZON.Conversations");
        };
        Field until = directive.get("period").get("until");
        boolean forOneTurn = switch (until.scalar().orElse("EXPLICIT_RETURN")) {
            case "EXPLICIT_RETURN" -> false;
            case "NEXT_TURN" -> true;
            default -> throw until.fault("must be EXPLICIT_RETURN or NEXT_TURN");
        };
        Field updated = directive.get("updatedRequest");
        return new DelegateRequest(
                toSkill,
                forOneTurn,
                updated.isPresent() ? Intents.readUpdated(updated.get(toSkill ? "intent" : "input")) : null);
    }
}

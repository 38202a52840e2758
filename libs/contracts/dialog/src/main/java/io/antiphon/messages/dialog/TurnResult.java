package io.antiphon.messages.dialog;

import static java.util.Objects.requireNonNullElse;

import io.antiphon.conversation.Decision;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.SkillError;
import io.antiphon.conversation.Speech;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The result of a turn, which the channel renders in its own format.
 *
 * @param ended whether the conversation is over. For a {@link TurnSession.Carried} session, the channel decides this
 * @param attributes the session attributes that such a channel must send with the next turn
 * @param entities the conversation's dynamic entities, if the turn changed them
 * @param progress the progressive responses that the skill sent before its reply
 * @param error why the turn failed, if the reply is an apology
 * @param trace the decisions of the Alexa Conversations engine
 */
public record TurnResult(
        Reply reply,
        Locale locale,
        @Nullable String sessionId,
        boolean ended,
        @Nullable ObjectNode attributes,
        @Nullable Understood understood,
        @Nullable DynamicEntities entities,
        List<Speech> progress,
        @Nullable SkillError error,
        List<Decision> trace) {

    public TurnResult {
        trace = requireNonNullElse(trace, List.of());
    }

    /** Creates the result of a turn that the platform answered without calling a skill. */
    public static TurnResult of(Reply reply, Locale locale, @Nullable String sessionId, boolean ended) {
        return new TurnResult(reply, locale, sessionId, ended, null, null, null, List.of(), null, List.of());
    }

    /** The intent that was recognized in the user's words, with a confidence from 0 to 1. */
    public record Understood(Intent intent, double confidence) {}

    /**
     * Creates the result of a failed turn: an apology that leaves the conversation unchanged.
     *
     * @param staysOpen whether a conversation is open and can continue
     */
    public static TurnResult failed(
            String apology,
            Locale locale,
            @Nullable String sessionId,
            boolean staysOpen,
            @Nullable ObjectNode attributes,
            @Nullable Understood understood,
            SkillError error) {

        return new TurnResult(
                staysOpen ? Reply.ask(apology) : Reply.say(apology),
                locale,
                sessionId,
                !staysOpen,
                attributes,
                understood,
                null,
                List.of(),
                error,
                List.of());
    }

    /**
     * Returns whether a channel that must either listen or close should listen. After an event without speech, it keeps
     * listening.
     */
    public boolean expectsAnswer() {
        return !ended && (reply.next() == Reply.Next.LISTEN || reply.speech() == null);
    }

    public TurnResult withReply(Reply other) {
        return new TurnResult(
                other, locale, sessionId, ended, attributes, understood, entities, progress, error, trace);
    }
}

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
 * The outcome of a turn, for its channel to render.
 *
 * @param ended whether the conversation is over. Of a carried session, the channel is the judge
 * @param attributes what a channel that carries the session is to carry on
 * @param entities the conversation's dynamic entities, if the turn has changed them
 * @param progress what the skill said ahead of its reply
 * @param error why the reply is an apology, if it is one
 * @param trace why the dialogs in ACDL did what they did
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

    /** A turn that no skill has had a part in. */
    public static TurnResult of(Reply reply, Locale locale, @Nullable String sessionId, boolean ended) {
        return new TurnResult(reply, locale, sessionId, ended, null, null, null, List.of(), null, List.of());
    }

    /** The intent that the user's words were taken for, with a confidence from 0 to 1. */
    public record Understood(Intent intent, double confidence) {}

    /**
     * An apology that leaves the conversation as it was.
     *
     * @param goesOn whether there is a conversation to go on with
     */
    public static TurnResult failed(
            String apology,
            Locale locale,
            @Nullable String sessionId,
            boolean goesOn,
            @Nullable ObjectNode attributes,
            @Nullable Understood understood,
            SkillError error) {

        return new TurnResult(
                goesOn ? Reply.ask(apology) : Reply.say(apology),
                locale,
                sessionId,
                !goesOn,
                attributes,
                understood,
                null,
                List.of(),
                error,
                List.of());
    }

    /** For a platform that either listens or closes: an event that gets no words leaves it listening. */
    public boolean expectsAnswer() {
        return !ended && (reply.next() == Reply.Next.LISTEN || reply.speech() == null);
    }

    public TurnResult withReply(Reply other) {
        return new TurnResult(
                other, locale, sessionId, ended, attributes, understood, entities, progress, error, trace);
    }
}

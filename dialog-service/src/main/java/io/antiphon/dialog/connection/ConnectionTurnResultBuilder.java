package io.antiphon.dialog.connection;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.dialog.state.TurnState;
import io.antiphon.dialog.user.Conversation;
import io.antiphon.messages.dialog.TurnResult;
import io.antiphon.messages.tasks.StartConnectionDirective;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collects what the requester, the provider and the platform say during one turn, and combines it into one result. */
final class ConnectionTurnResultBuilder {

    private final List<Reply> replies = new ArrayList<>();
    private Optional<TurnResult> lastSkillResult = Optional.empty();
    private TurnResult.@Nullable Understood understood;
    private @Nullable String sessionId;
    private boolean involvesConnection;

    /** Adds something that the platform says. */
    void addReply(Reply reply) {
        replies.add(reply);
    }

    /** Adds a result of the skill that the user addressed. */
    void addSkillResult(TurnResult result) {
        lastSkillResult = Optional.of(result);
        sessionId = result.sessionId();
        addProviderReply(result.reply(), result.understood());
    }

    /** Adds a provider's reply. Only the first skill in a turn gets the user's words, so the first understanding is kept. */
    void addProviderReply(Reply reply, TurnResult.@Nullable Understood understoodBySkill) {
        replies.add(reply);
        if (understood == null) {
            understood = understoodBySkill;
        }
    }

    /**
     * Records that this turn involves a connection. If a turn involves none, the skill's own result is returned
     * unchanged.
     */
    void markConnection() {
        involvesConnection = true;
    }

    void setSessionId(String id) {
        sessionId = id;
    }

    Optional<TurnResult> lastSkillResult() {
        return lastSkillResult;
    }

    TurnResult.@Nullable Understood understood() {
        return understood;
    }

    TurnResult build(Locale locale, TurnState state) {
        if (!involvesConnection && lastSkillResult.isPresent()) {
            return lastSkillResult.get();
        }
        boolean continues = state.conversation().isPresent();
        return new TurnResult(
                reply(continues),
                locale,
                state.conversation().map(Conversation::id).orElse(sessionId),
                !continues,
                null,
                understood,
                lastSkillResult.map(TurnResult::entities).orElse(null),
                state.progress(),
                lastSkillResult.map(TurnResult::error).orElse(null),
                lastSkillResult.map(TurnResult::trace).orElse(List.of()));
    }

    /** Joins the replies. The user can only answer the last one, so the reprompts and choices of the others are dropped. */
    Reply reply(boolean conversationContinues) {
        Reply last = replies.isEmpty() ? Reply.silence() : replies.getLast();
        Speech speech = replies.stream()
                .map(Reply::speech)
                .filter(Objects::nonNull)
                .reduce(Speech::followedBy)
                .orElse(null);
        boolean keepsNext = conversationContinues || (replies.size() == 1 && last.next() == Reply.Next.LINGER);
        return new Reply(
                speech,
                conversationContinues ? last.reprompt() : null,
                keepsNext ? last.next() : Reply.Next.END,
                attachments());
    }

    private List<Attachment> attachments() {
        var attachments = new ArrayList<Attachment>();
        for (Reply reply : replies) {
            attachments.removeIf(earlier -> earlier instanceof Attachment.QuickReplies || earlier instanceof Choices);
            attachments.addAll(reply.attachments());
        }
        attachments.removeIf(StartConnectionDirective::isConnectionDirective);
        return attachments;
    }
}

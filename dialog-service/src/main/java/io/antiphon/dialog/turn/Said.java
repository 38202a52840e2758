package io.antiphon.dialog.turn;

import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Choices;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import io.antiphon.messages.tasks.StartConnectionDirective;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The replies of the skills and of the platform in one turn, which the user gets as one. */
final class Said {
    private final List<Reply> parts = new ArrayList<>();

    void add(Reply reply) {
        parts.add(reply);
    }

    /** Only the last one's question stands. */
    Reply whole(boolean goesOn) {
        Reply last = parts.isEmpty() ? Reply.silence() : parts.getLast();
        List<Attachment> attachments = IntStream.range(0, parts.size())
                .boxed()
                .flatMap(i -> parts.get(i).attachments().stream()
                        .filter(each -> !StartConnectionDirective.isConnectionDirective(each)
                                && (i == parts.size() - 1
                                        || !(each instanceof Attachment.QuickReplies || each instanceof Choices))))
                .toList();
        return new Reply(
                parts.stream()
                        .map(Reply::speech)
                        .filter(Objects::nonNull)
                        .reduce(Speech::followedBy)
                        .orElse(null),
                goesOn ? last.reprompt() : null,
                goesOn || (parts.size() == 1 && last.next() == Reply.Next.LINGER) ? last.next() : Reply.Next.END,
                attachments);
    }
}

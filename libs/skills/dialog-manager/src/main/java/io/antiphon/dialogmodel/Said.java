package io.antiphon.dialogmodel;

import io.antiphon.alexa.DelegateRequest;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.DialogStep;
import io.antiphon.conversation.DynamicEntities;
import io.antiphon.conversation.Reply;
import io.antiphon.conversation.Speech;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** What the skill has said on the way to a turn's last reply, as when it chains to another intent. */
final class Said {

    private final List<Reply> earlier = new ArrayList<>();

    /** Keeps the reply, unless the move that follows is to say it. */
    @SuppressWarnings("ReferenceEquality") // An equal reply from elsewhere would be a second one.
    void add(Reply reply, Move next) {
        if (!(next instanceof Move.Say say && say.reply() == reply)) {
            earlier.add(reply);
        }
    }

    void add(Reply reply) {
        earlier.add(reply);
    }

    /** All of it as one reply, without the instructions that were for us. */
    Reply followedBy(Reply last) {
        List<Reply> replies = Stream.concat(earlier.stream(), Stream.of(last)).toList();
        Speech speech = earlier.stream().noneMatch(Said::speaks)
                ? last.speech()
                : replies.stream()
                        .filter(Said::speaks)
                        .map(Reply::speech)
                        .filter(Objects::nonNull)
                        .reduce(Speech::followedBy)
                        .orElseThrow();
        // Skills leave shouldEndSession out beside a question.
        Reply.Next next = last.all(DialogStep.class).isEmpty() ? last.next() : Reply.Next.LISTEN;
        Stream<Attachment> before = earlier.stream()
                .flatMap(reply -> reply.attachments().stream())
                .filter(each -> !(each instanceof Attachment.Native));
        return new Reply(
                speech,
                last.reprompt(),
                next,
                Stream.concat(before, last.attachments().stream())
                        .filter(each -> !isForUs(each))
                        .toList());
    }

    static boolean speaks(Reply reply) {
        Speech speech = reply.speech();
        return speech != null && (!speech.text().isBlank() || speech.toSsml().contains("<audio"));
    }

    private static boolean isForUs(Attachment attachment) {
        return DelegateRequest.is(attachment)
                || attachment instanceof DialogStep
                || attachment instanceof DynamicEntities
                || attachment instanceof Attachment.PermissionRequest;
    }
}

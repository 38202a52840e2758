package io.antiphon.dialogmanager;

import io.antiphon.alexa.DelegateRequestDirective;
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
final class SkillReplyCollector {

    private final List<Reply> earlier = new ArrayList<>();

    /** Keeps the reply, unless the move that follows is to say it. */
    @SuppressWarnings("ReferenceEquality") // An equal reply from elsewhere would be a second one.
    void add(Reply reply, DialogAction next) {
        if (!(next instanceof DialogAction.ReplyToUser replyToUser && replyToUser.reply() == reply)) {
            earlier.add(reply);
        }
    }

    void add(Reply reply) {
        earlier.add(reply);
    }

    /** All of it as one reply, without the instructions that were for us. */
    Reply mergeWith(Reply last) {
        List<Reply> replies = Stream.concat(earlier.stream(), Stream.of(last)).toList();
        Speech speech = earlier.stream().noneMatch(SkillReplyCollector::hasSpeech)
                ? last.speech()
                : replies.stream()
                        .filter(SkillReplyCollector::hasSpeech)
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
                        .filter(each -> !isDialogManagerInstruction(each))
                        .toList());
    }

    static boolean hasSpeech(Reply reply) {
        Speech speech = reply.speech();
        return speech != null && (!speech.text().isBlank() || speech.toSsml().contains("<audio"));
    }

    private static boolean isDialogManagerInstruction(Attachment attachment) {
        return DelegateRequestDirective.isDelegateRequest(attachment)
                || attachment instanceof DialogStep
                || attachment instanceof DynamicEntities
                || attachment instanceof Attachment.PermissionRequest;
    }
}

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

/**
 * Collects the replies that a skill gives before the last reply of a turn, for example when it chains to another
 * intent, and merges them into one.
 */
final class SkillReplyCollector {

    private final List<Reply> earlier = new ArrayList<>();

    /** Keeps the reply, unless the next action sends this same reply to the user. */
    @SuppressWarnings("ReferenceEquality") // An equal but separate reply must still be kept.
    void add(Reply reply, DialogAction next) {
        if (!(next instanceof DialogAction.ReplyToUser replyToUser && replyToUser.reply() == reply)) {
            earlier.add(reply);
        }
    }

    void add(Reply reply) {
        earlier.add(reply);
    }

    /**
     * Merges the collected replies and the last reply, and removes the directives that were meant for the dialog
     * manager.
     */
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
        // Skills omit shouldEndSession when they ask a question with a dialog directive.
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

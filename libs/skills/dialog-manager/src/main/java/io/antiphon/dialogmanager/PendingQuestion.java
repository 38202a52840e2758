package io.antiphon.dialogmanager;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.understanding.DialogQuestion;

/** A question that the user has not answered yet. It is stored as JSON in the {@link DialogMemory}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "intent", value = PendingQuestion.IntentQuestion.class),
    @JsonSubTypes.Type(name = "consent", value = PendingQuestion.ConsentQuestion.class)
})
public sealed interface PendingQuestion {

    /**
     * A question that asks for a slot value or for a confirmation.
     *
     * @param again the reply to send if the answer is unclear
     * @param byModel whether the dialog model asked the question, in which case the skill does not know about it
     */
    record IntentQuestion(DialogQuestion question, Reply again, boolean byModel) implements PendingQuestion {}

    /** A question that asks for permissions. */
    record ConsentQuestion(Attachment.PermissionRequest request, boolean askedTwice) implements PendingQuestion {}
}

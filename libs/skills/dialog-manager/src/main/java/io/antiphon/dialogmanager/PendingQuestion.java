package io.antiphon.dialogmanager;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.understanding.DialogQuestion;

/** A question that the user has yet to answer. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "intent", value = PendingQuestion.IntentQuestion.class),
    @JsonSubTypes.Type(name = "consent", value = PendingQuestion.ConsentQuestion.class)
})
public sealed interface PendingQuestion {

    /**
     * For a slot, or for a confirmation.
     *
     * @param again what to say if the answer is unclear
     * @param byModel whether the dialog model asked, so that the skill does not know the words
     */
    record IntentQuestion(DialogQuestion question, Reply again, boolean byModel) implements PendingQuestion {}

    /** For permissions. */
    record ConsentQuestion(Attachment.PermissionRequest request, boolean askedTwice) implements PendingQuestion {}
}

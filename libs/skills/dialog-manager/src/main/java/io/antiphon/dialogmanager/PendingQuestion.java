package io.antiphon.dialogmanager;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.understanding.DialogQuestion;

/** A question that the user has not answered yet. It is stored as JSON in the {@link DialogMemory}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "intent", value = PendingQuestion.ExactIntentQuestion.class),
    @JsonSubTypes.Type(name = "inexactIntent", value = PendingQuestion.InexactIntentQuestion.class),
    @JsonSubTypes.Type(name = "consent", value = PendingQuestion.ConsentQuestion.class)
})
public sealed interface PendingQuestion {

    /** A question that asks for a slot value or for a confirmation. */
    sealed interface IntentQuestion extends PendingQuestion {

        DialogQuestion question();

        /** Returns the reply to send if the answer is unclear. */
        Reply again();

        /** Whether the dialog model asked the question, in which case the skill does not know about it. */
        boolean byModel();
    }

    /** A question about a request that was an {@linkplain UnderstoodInput#isExactMatch exact match}. */
    record ExactIntentQuestion(DialogQuestion question, Reply again, boolean byModel) implements IntentQuestion {}

    /** A question about a request that was not an exact match, which it stays however clear the answer is. */
    record InexactIntentQuestion(DialogQuestion question, Reply again, boolean byModel) implements IntentQuestion {}

    /** A question that asks for permissions. */
    record ConsentQuestion(Attachment.PermissionRequest request, boolean askedTwice) implements PendingQuestion {}
}

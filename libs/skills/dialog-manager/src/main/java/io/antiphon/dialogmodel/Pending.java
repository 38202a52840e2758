package io.antiphon.dialogmodel;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Reply;
import io.antiphon.understanding.Question;

/** A question that the user has yet to answer. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(name = "intent", value = Pending.AboutIntent.class),
    @JsonSubTypes.Type(name = "consent", value = Pending.Consent.class)
})
public sealed interface Pending {

    /**
     * For a slot, or for a confirmation.
     *
     * @param again what to say if the answer is unclear
     * @param byModel whether the dialog model asked, so that the skill does not know the words
     */
    record AboutIntent(Question question, Reply again, boolean byModel) implements Pending {}

    /** For permissions. */
    record Consent(Attachment.PermissionRequest request, boolean askedTwice) implements Pending {}
}

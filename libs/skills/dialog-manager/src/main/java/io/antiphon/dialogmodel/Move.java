package io.antiphon.dialogmodel;

import io.antiphon.acdl.engine.Heard;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import org.jspecify.annotations.Nullable;

/** What happens next in a turn. */
sealed interface Move {

    /** The skill is called. */
    record Call(Input input) implements Move {}

    /** The dialog model takes the intent's next step. */
    record Delegate(Intent intent) implements Move {}

    /** The engine for Alexa Conversations takes the input. */
    record Converse(Heard heard) implements Move {}

    /** The user's decision on a permission is carried out, and the skill is told. */
    record Decide(Attachment.PermissionRequest request, Consents.Decision decision) implements Move {}

    /** The user is answered, and the turn is over. */
    record Say(Reply reply, @Nullable Pending pending) implements Move {}
}

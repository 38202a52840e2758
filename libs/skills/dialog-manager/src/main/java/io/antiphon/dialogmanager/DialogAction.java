package io.antiphon.dialogmanager;

import io.antiphon.acdl.engine.InterpretedInput;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import org.jspecify.annotations.Nullable;

/** What happens next in a turn. */
sealed interface DialogAction {

    /** The skill is called. */
    record CallSkill(Input input) implements DialogAction {}

    /** The dialog model takes the intent's next step. */
    record RunDialogModel(Intent intent) implements DialogAction {}

    /** The engine for Alexa Conversations takes the input. */
    record RunAcdlEngine(InterpretedInput input) implements DialogAction {}

    /** The user's decision on a permission is carried out, and the skill is told. */
    record ApplyConsent(Attachment.PermissionRequest request, PermissionConsentDialog.ConsentDecision decision)
            implements DialogAction {}

    /** The user is answered, and the turn is over. */
    record ReplyToUser(Reply reply, @Nullable PendingQuestion pending) implements DialogAction {}
}

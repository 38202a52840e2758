package io.antiphon.dialogmanager;

import io.antiphon.acdl.engine.InterpretedInput;
import io.antiphon.conversation.Attachment;
import io.antiphon.conversation.Input;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Reply;
import org.jspecify.annotations.Nullable;

/**
 * The next thing to do in a turn. {@link DialogManager#respond} performs each action, which yields the action after it.
 */
sealed interface DialogAction {

    /** Calls the skill. */
    record CallSkill(Input input) implements DialogAction {}

    /** Lets the dialog model ask for the intent's next slot or confirmation. */
    record RunDialogModel(Intent intent) implements DialogAction {}

    /** Passes the input to the ACDL engine. */
    record RunAcdlEngine(InterpretedInput input) implements DialogAction {}

    /** Applies the user's decision on a permission request, and then tells the skill. */
    record ApplyConsent(Attachment.PermissionRequest request, PermissionConsentDialog.ConsentDecision decision)
            implements DialogAction {}

    /** Replies to the user and ends the turn. */
    record ReplyToUser(Reply reply, @Nullable PendingQuestion pending) implements DialogAction {}
}

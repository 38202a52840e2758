package io.antiphon.conversation;

import org.jspecify.annotations.Nullable;

/**
 * Says how the dialog of an intent goes on. A reply has at most one, and cannot end the conversation.
 *
 * <pre>{@code
 * if (intent.value("size").isEmpty()) {
 *     return Reply.ask("Which size?").with(DialogStep.elicit("size"));
 * }
 * }</pre>
 */
public sealed interface DialogStep extends Attachment {

    /** Takes the place of the turn's intent, slots and all. With another name, it starts that intent's dialog. */
    @Nullable
    Intent updatedIntent();

    /** Leaves the next question to the dialog model. The reply has no speech, unless it starts another intent. */
    record Delegate(@Nullable Intent updatedIntent) implements DialogStep {}

    /** The reply's speech asks for a slot, and the answer fills it. */
    record ElicitSlot(String slot, @Nullable Intent updatedIntent) implements DialogStep {}

    /** The reply's speech asks whether a slot's value is right. */
    record ConfirmSlot(String slot, @Nullable Intent updatedIntent) implements DialogStep {}

    /** The reply's speech asks whether the whole intent is right. */
    record ConfirmIntent(@Nullable Intent updatedIntent) implements DialogStep {}

    static DialogStep delegate() {
        return new Delegate(null);
    }

    static DialogStep elicit(String slot) {
        return new ElicitSlot(slot, null);
    }

    static DialogStep confirm(String slot) {
        return new ConfirmSlot(slot, null);
    }

    static DialogStep confirmIntent() {
        return new ConfirmIntent(null);
    }
}

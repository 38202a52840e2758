package io.antiphon.conversation;

import org.jspecify.annotations.Nullable;

/**
 * The next step in the dialog that collects an intent's slots. A reply may have at most one step, and a reply with a
 * step must not end the conversation.
 *
 * <pre>{@code
 * if (intent.value("size").isEmpty()) {
 *     return Reply.ask("Which size?").with(DialogStep.elicit("size"));
 * }
 * }</pre>
 */
public sealed interface DialogStep extends Attachment {

    /**
     * Returns the intent that replaces the turn's intent, including all its slots, or null to keep it. An intent with a
     * different name starts that intent's dialog.
     */
    @Nullable
    Intent updatedIntent();

    /** Lets the dialog model ask the next question. The reply must have no speech, unless it starts another intent. */
    record Delegate(@Nullable Intent updatedIntent) implements DialogStep {}

    /** The reply's speech asks for a slot, and the user's answer fills that slot. */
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

package io.antiphon.conversation;

/**
 * The progress of the dialog that collects an {@link Intent}'s slots.
 *
 * <pre>{@code
 * if (intent.dialogState() != DialogState.COMPLETED) {
 *     return Reply.silence().with(DialogStep.delegate());
 * }
 * }</pre>
 */
public enum DialogState {
    /** The intent has no dialog. */
    NONE,
    STARTED,
    IN_PROGRESS,
    /**
     * Every slot is filled and every question is answered. The user may have said no, so check
     * {@link Intent#confirmation}.
     */
    COMPLETED
}

package io.antiphon.conversation;

/** How far the dialog of an {@link Intent} has come. */
public enum DialogState {
    /** The intent has no dialog. */
    NONE,
    STARTED,
    IN_PROGRESS,
    /** Every slot is filled and every question answered. The user may have said no: see the intent's confirmation. */
    COMPLETED
}

package io.antiphon.dialogmanager;

import io.antiphon.conversation.Input;
import io.antiphon.understanding.UnderstandingResult;
import java.time.ZonedDateTime;

/** The result of {@link DialogManager#understand}: what the user's input means, and the first action to take. */
public final class UnderstoodInput {

    private final Input originalInput;
    private final UnderstandingResult understanding;
    private final boolean exactMatch;
    private final DialogAction firstAction;
    private final DialogMemory memory;
    private final ZonedDateTime now;

    UnderstoodInput(
            Input given,
            UnderstandingResult understanding,
            boolean exactMatch,
            DialogAction action,
            DialogMemory memory,
            ZonedDateTime now) {
        this.originalInput = given;
        this.understanding = understanding;
        this.exactMatch = exactMatch;
        this.firstAction = action;
        this.memory = memory;
        this.now = now;
    }

    /** Returns the meaning of the input. For an answer to a question, this is the intent with all its slots so far. */
    public UnderstandingResult understanding() {
        return understanding;
    }

    /**
     * Whether the user asked for the intent with one of its samples, or a partner sent the intent itself. For an answer
     * to a question, this is about the request that started the dialog.
     */
    public boolean isExactMatch() {
        return exactMatch;
    }

    UnderstoodInput asInexactMatch() {
        return new UnderstoodInput(originalInput, understanding, false, firstAction, memory, now);
    }

    Input originalInput() {
        return originalInput;
    }

    DialogAction firstAction() {
        return firstAction;
    }

    DialogMemory memory() {
        return memory;
    }

    ZonedDateTime now() {
        return now;
    }
}

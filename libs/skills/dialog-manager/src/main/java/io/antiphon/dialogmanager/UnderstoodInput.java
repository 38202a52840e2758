package io.antiphon.dialogmanager;

import io.antiphon.conversation.Input;
import io.antiphon.understanding.UnderstandingResult;
import java.time.ZonedDateTime;

/** What a user's input was taken for, before anything is done about it. */
public final class UnderstoodInput {

    private final Input originalInput;
    private final UnderstandingResult understanding;
    private final DialogAction firstAction;
    private final DialogMemory memory;
    private final ZonedDateTime now;

    UnderstoodInput(
            Input given,
            UnderstandingResult understanding,
            DialogAction action,
            DialogMemory memory,
            ZonedDateTime now) {
        this.originalInput = given;
        this.understanding = understanding;
        this.firstAction = action;
        this.memory = memory;
        this.now = now;
    }

    /** For an answer, it is the intent with all the slots that it has so far. */
    public UnderstandingResult understanding() {
        return understanding;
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

package io.antiphon.acdl.engine;

import io.antiphon.understanding.UnderstandingResult;

/** The engine's interpretation of one user input. Pass it to {@link AcdlEngine#respond}. */
public final class InterpretedInput {

    private final UnderstandingResult understanding;
    private final UserAct userAct;

    InterpretedInput(UnderstandingResult understanding, UserAct userAct) {
        this.understanding = understanding;
        this.userAct = userAct;
    }

    public UnderstandingResult understanding() {
        return understanding;
    }

    UserAct userAct() {
        return userAct;
    }
}

package io.antiphon.dialogmodel;

import io.antiphon.conversation.Input;
import io.antiphon.understanding.Understanding;
import java.time.ZonedDateTime;

/** What a user's input was taken for, before anything is done about it. */
public final class Hearing {

    private final Input given;
    private final Understanding understanding;
    private final Move move;
    private final DialogMemory memory;
    private final ZonedDateTime now;

    Hearing(Input given, Understanding understanding, Move move, DialogMemory memory, ZonedDateTime now) {
        this.given = given;
        this.understanding = understanding;
        this.move = move;
        this.memory = memory;
        this.now = now;
    }

    /** For an answer, it is the intent with all the slots that it has so far. */
    public Understanding understanding() {
        return understanding;
    }

    Input given() {
        return given;
    }

    Move move() {
        return move;
    }

    DialogMemory memory() {
        return memory;
    }

    ZonedDateTime now() {
        return now;
    }
}

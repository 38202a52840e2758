package io.antiphon.acdl.engine;

import io.antiphon.understanding.Understanding;

/** What the engine has taken an input for. */
public final class Heard {

    private final Understanding understanding;
    private final Meaning meaning;

    Heard(Understanding understanding, Meaning meaning) {
        this.understanding = understanding;
        this.meaning = meaning;
    }

    public Understanding understanding() {
        return understanding;
    }

    Meaning meaning() {
        return meaning;
    }
}

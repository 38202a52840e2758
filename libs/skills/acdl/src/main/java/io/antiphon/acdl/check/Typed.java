package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.Type.Variable.UNKNOWN;

import io.antiphon.acdl.syntax.Place;

/** The outcome of checking an expression. */
record Typed(Code code, Type type) {

    static Typed faulty(Place at) {
        return new Typed(new Code.Faulty(at), UNKNOWN);
    }
}

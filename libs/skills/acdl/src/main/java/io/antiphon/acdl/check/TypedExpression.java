package io.antiphon.acdl.check;

import static io.antiphon.acdl.check.AcdlType.Variable.UNKNOWN;

import io.antiphon.acdl.syntax.SourcePosition;

/** A checked expression together with its type. */
record TypedExpression(CheckedExpression code, AcdlType type) {

    static TypedExpression invalid(SourcePosition at) {
        return new TypedExpression(new CheckedExpression.Invalid(at), UNKNOWN);
    }
}

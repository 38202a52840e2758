package io.antiphon.acdl.syntax;

import io.antiphon.acdl.syntax.AcdlExpression.Call;
import io.antiphon.acdl.syntax.AcdlExpression.Name;
import io.antiphon.acdl.syntax.AcdlExpression.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A top-level declaration in an ACDL file: a type, a function or a named value. */
public sealed interface AcdlDeclaration {

    Name name();

    /** A type declaration. It is an enum if it has items. */
    record OfType(
            Name name,
            List<Name> variables,
            List<TypeName> parents,
            List<Variable> fields,
            List<Name> items,
            List<Call> annotations)
            implements AcdlDeclaration {}

    /** An action, or a dialog with its samples. */
    record OfFunction(Name name, Header header, List<Sample> samples, List<Call> annotations)
            implements AcdlDeclaration {}

    record OfValue(AcdlExpression.Assignment assignment) implements AcdlDeclaration {

        @Override
        public Name name() {
            return assignment.name();
        }
    }

    /**
     * A function's parameters and result type.
     *
     * @param kind {@code action}, {@code dialog}, or an empty string for a parameter that accepts either
     */
    record Header(
            String kind,
            List<Name> variables,
            List<Variable> parameters,
            @Nullable TypeName result) {}

    /** A field or a parameter. It has either a type or, if it is a function, a header. */
    record Variable(
            Name name,
            @Nullable TypeName type,
            @Nullable Header header,
            boolean optional,
            @Nullable AcdlExpression defaultValue) {}

    record Sample(AcdlExpression.Block body, List<Call> annotations) {}
}

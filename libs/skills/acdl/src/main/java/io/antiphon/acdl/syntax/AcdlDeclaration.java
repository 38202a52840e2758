package io.antiphon.acdl.syntax;

import io.antiphon.acdl.syntax.AcdlExpression.Call;
import io.antiphon.acdl.syntax.AcdlExpression.Name;
import io.antiphon.acdl.syntax.AcdlExpression.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file gives a name to. */
public sealed interface AcdlDeclaration {

    Name name();

    /** With items it is an enum. */
    record OfType(
            Name name,
            List<Name> variables,
            List<TypeName> parents,
            List<Variable> fields,
            List<Name> items,
            List<Call> annotations)
            implements AcdlDeclaration {}

    /** An action, or with samples a dialog. */
    record OfFunction(Name name, Header header, List<Sample> samples, List<Call> annotations)
            implements AcdlDeclaration {}

    record OfValue(AcdlExpression.Assignment naming) implements AcdlDeclaration {

        @Override
        public Name name() {
            return naming.name();
        }
    }

    /** What a function takes and gives.
     *
     * @param kind {@code action}, {@code dialog}, or empty for a parameter that may be either */
    record Header(
            String kind,
            List<Name> variables,
            List<Variable> parameters,
            @Nullable TypeName result) {}

    /** A field or a parameter. It has a type, or the header of the function that it stands for. */
    record Variable(
            Name name,
            @Nullable TypeName type,
            @Nullable Header header,
            boolean optional,
            @Nullable AcdlExpression defaultValue) {}

    record Sample(AcdlExpression.Block body, List<Call> annotations) {}
}

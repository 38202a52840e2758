package io.antiphon.acdl.syntax;

import io.antiphon.acdl.syntax.Expression.Call;
import io.antiphon.acdl.syntax.Expression.Name;
import io.antiphon.acdl.syntax.Expression.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file gives a name to. */
public sealed interface Declaration {

    Name name();

    /** With items it is an enum. */
    record OfType(
            Name name,
            List<Name> variables,
            List<TypeName> parents,
            List<Variable> fields,
            List<Name> items,
            List<Call> annotations)
            implements Declaration {}

    /** An action, or with samples a dialog. */
    record OfFunction(Name name, Header header, List<Sample> samples, List<Call> annotations) implements Declaration {}

    record OfValue(Expression.Naming naming) implements Declaration {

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
            @Nullable Expression usual) {}

    record Sample(Expression.Block body, List<Call> annotations) {}
}

package io.antiphon.acdl.syntax;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An ACDL expression as it was parsed, before names and types are checked. */
public sealed interface AcdlExpression {

    SourcePosition at();

    /** A string, a number, a boolean, or null for {@code nothing}. */
    record Literal(SourcePosition at, JsonNode value) implements AcdlExpression {}

    /** A name. It may contain dots where it is not part of an expression, such as in an import or a type name. */
    record Name(SourcePosition at, String text) implements AcdlExpression {}

    record Member(AcdlExpression owner, Name name) implements AcdlExpression {

        @Override
        public SourcePosition at() {
            return name.at();
        }
    }

    record ListLiteral(SourcePosition at, List<AcdlExpression> items) implements AcdlExpression {}

    record Call(SourcePosition at, AcdlExpression callee, List<TypeName> typeArguments, List<Argument> arguments)
            implements AcdlExpression {}

    /** An operator or an index access, represented by the equivalent function of the core library. */
    record Operation(SourcePosition at, String function, List<AcdlExpression> operands) implements AcdlExpression {}

    record ObjectLiteral(SourcePosition at, @Nullable TypeName type, List<Argument> fields) implements AcdlExpression {}

    record Conditional(SourcePosition at, AcdlExpression condition, AcdlExpression then, AcdlExpression otherwise)
            implements AcdlExpression {}

    record Block(SourcePosition at, List<AcdlExpression> statements) implements AcdlExpression {}

    record Assignment(Name name, @Nullable TypeName type, AcdlExpression value, List<Call> annotations)
            implements AcdlExpression {

        @Override
        public SourcePosition at() {
            return name.at();
        }
    }

    record Argument(@Nullable Name name, AcdlExpression value) {}

    record TypeName(Name name, List<TypeName> arguments) {}

    /** Returns the expression as one qualified name, if it consists only of names and dots. */
    default Optional<Name> asQualifiedName() {
        var parts = new ArrayDeque<String>();
        AcdlExpression rest = this;
        for (; rest instanceof Member member; rest = member.owner()) {
            parts.addFirst(member.name().text());
        }
        if (rest instanceof Name first) {
            parts.addFirst(first.text());
            return Optional.of(new Name(first.at(), String.join(".", parts)));
        }
        return Optional.empty();
    }
}

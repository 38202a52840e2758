package io.antiphon.acdl.syntax;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An expression as it is written. */
public sealed interface Expression {

    Place at();

    /** Text, a number, a truth, or null for {@code nothing}. */
    record Literal(Place at, JsonNode value) implements Expression {}

    /** Outside expressions it may have dots. */
    record Name(Place at, String text) implements Expression {}

    record Member(Expression owner, Name name) implements Expression {

        @Override
        public Place at() {
            return name.at();
        }
    }

    record Items(Place at, List<Expression> items) implements Expression {}

    record Call(Place at, Expression callee, List<TypeName> typeArguments, List<Argument> arguments)
            implements Expression {}

    /** An operator or an index, as the function of the core library that it stands for. */
    record Operation(Place at, String function, List<Expression> operands) implements Expression {}

    record Fields(Place at, @Nullable TypeName type, List<Argument> fields) implements Expression {}

    record Conditional(Place at, Expression condition, Expression then, Expression otherwise) implements Expression {}

    record Block(Place at, List<Expression> statements) implements Expression {}

    record Naming(Name name, @Nullable TypeName type, Expression value, List<Call> annotations) implements Expression {

        @Override
        public Place at() {
            return name.at();
        }
    }

    record Argument(@Nullable Name name, Expression value) {}

    record TypeName(Name name, List<TypeName> arguments) {}

    /** The expression as one name, if it is only names and dots. */
    default Optional<Name> dotted() {
        var parts = new ArrayDeque<String>();
        Expression rest = this;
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

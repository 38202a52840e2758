package io.antiphon.apla;

import io.antiphon.conversation.Speech;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** A value that depends on a scope. */
@FunctionalInterface
interface Expression {

    JsonNode value(Scope scope);

    /** As part of SSML. Only what the document itself has written can be markup. */
    default String markup(Scope scope) {
        return Speech.escape(Values.text(value(scope)));
    }

    record Written(String text) implements Expression {

        @Override
        public JsonNode value(Scope scope) {
            return Values.of(text);
        }

        @Override
        public String markup(Scope scope) {
            return text;
        }
    }

    /** Text with expressions in it. */
    record Joined(List<Expression> parts) implements Expression {

        @Override
        public JsonNode value(Scope scope) {
            return Values.of(join(part -> Values.text(part.value(scope)), scope));
        }

        @Override
        public String markup(Scope scope) {
            return join(part -> part.markup(scope), scope);
        }

        private String join(Function<Expression, String> words, Scope scope) {
            scope.spend(parts.size());
            return parts.stream().map(words).reduce("", (start, more) -> Values.bounded(start + more));
        }
    }

    /** One of several, as with {@code a ? b : c}. */
    record Chosen(Function<Scope, Expression> choice) implements Expression {

        @Override
        public JsonNode value(Scope scope) {
            return choice.apply(scope).value(scope);
        }

        @Override
        public String markup(Scope scope) {
            return choice.apply(scope).markup(scope);
        }
    }

    /** The sum of numbers, or else one text after the other. */
    record Sum(Expression left, Expression right) implements Expression {

        @Override
        public JsonNode value(Scope scope) {
            JsonNode one = left.value(scope);
            JsonNode other = right.value(scope);
            return one.isNumber() && other.isNumber()
                    ? Values.of(Values.number(one) + Values.number(other))
                    : Values.of(Values.text(one) + Values.text(other));
        }

        @Override
        public String markup(Scope scope) {
            JsonNode sum = value(scope);
            return sum.isNumber() ? Values.text(sum) : Values.bounded(left.markup(scope) + right.markup(scope));
        }
    }
}

package io.antiphon.apla;

import io.antiphon.conversation.Speech;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** A parsed APL data-binding expression, which is evaluated in a scope. */
@FunctionalInterface
interface AplaExpression {

    JsonNode evaluate(AplaScope scope);

    /**
     * Evaluates the expression for use in SSML. Only literal text of the document can be markup, and all other values
     * are escaped.
     */
    default String toSsml(AplaScope scope) {
        return Speech.escape(AplaValues.text(evaluate(scope)));
    }

    record LiteralText(String text) implements AplaExpression {

        @Override
        public JsonNode evaluate(AplaScope scope) {
            return AplaValues.of(text);
        }

        @Override
        public String toSsml(AplaScope scope) {
            return text;
        }
    }

    /** Text that contains expressions. */
    record Concatenation(List<AplaExpression> parts) implements AplaExpression {

        @Override
        public JsonNode evaluate(AplaScope scope) {
            return AplaValues.of(join(part -> AplaValues.text(part.evaluate(scope)), scope));
        }

        @Override
        public String toSsml(AplaScope scope) {
            return join(part -> part.toSsml(scope), scope);
        }

        private String join(Function<AplaExpression, String> words, AplaScope scope) {
            scope.countSteps(parts.size());
            return parts.stream().map(words).reduce("", (start, more) -> AplaValues.checkLength(start + more));
        }
    }

    /** An expression that chooses another expression, as in {@code a ? b : c}. */
    record Choice(Function<AplaScope, AplaExpression> choice) implements AplaExpression {

        @Override
        public JsonNode evaluate(AplaScope scope) {
            return choice.apply(scope).evaluate(scope);
        }

        @Override
        public String toSsml(AplaScope scope) {
            return choice.apply(scope).toSsml(scope);
        }
    }

    /** The {@code +} operator, which adds numbers and concatenates any other values. */
    record Sum(AplaExpression left, AplaExpression right) implements AplaExpression {

        @Override
        public JsonNode evaluate(AplaScope scope) {
            JsonNode one = left.evaluate(scope);
            JsonNode other = right.evaluate(scope);
            return one.isNumber() && other.isNumber()
                    ? AplaValues.of(AplaValues.number(one) + AplaValues.number(other))
                    : AplaValues.of(AplaValues.text(one) + AplaValues.text(other));
        }

        @Override
        public String toSsml(AplaScope scope) {
            JsonNode sum = evaluate(scope);
            return sum.isNumber()
                    ? AplaValues.text(sum)
                    : AplaValues.checkLength(left.toSsml(scope) + right.toSsml(scope));
        }
    }
}

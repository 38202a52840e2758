package io.antiphon.templates;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A parsed expression of the template language, such as {@code user.coins + 1 >= 10 and not slots.name}. */
public final class TemplateExpression {

    /**
     * A variable that an expression reads, with the field that directly follows it, if any. In {@code user.coins}, the
     * variable is "user" and the field is "coins".
     */
    public record VariableUse(String variable, @Nullable String field) {}

    private final String source;
    private final Function<TemplateVariables, JsonNode> body;
    private final List<VariableUse> uses;

    TemplateExpression(String source, Function<TemplateVariables, JsonNode> body, List<VariableUse> uses) {
        this.source = source;
        this.body = body;
        this.uses = List.copyOf(uses);
    }

    /**
     * Parses an expression, which may be enclosed in double braces.
     *
     * @throws TemplateException if the expression is malformed
     */
    public static TemplateExpression parse(String source) {
        return new TemplateExpressionParser(
                        source.strip().replaceFirst("(?s)^\\{\\{(.*)}}$", "$1").strip())
                .parse();
    }

    /**
     * Parses a node's text. The result is empty if the node is absent. It is also empty, and an error is reported, if
     * the expression is malformed.
     */
    public static Optional<TemplateExpression> read(SourceNode node) {
        return node.text().flatMap(text -> TemplateErrorReporter.parseOrReport(node, () -> parse(text)));
    }

    /** Evaluates the expression. An undefined variable evaluates to a missing node. */
    public JsonNode evaluate(TemplateVariables variables) {
        try {
            return body.apply(variables);
        } catch (TemplateException e) {
            throw new TemplateException("In '%s': %s".formatted(source, e.getMessage()));
        }
    }

    public boolean isTrue(TemplateVariables variables) {
        return TemplateValues.isTrue(evaluate(variables));
    }

    /** Returns whether the expression uses {@code ??} to give a default for a missing value. */
    public boolean hasFallback() {
        return source.contains("??");
    }

    public List<VariableUse> uses() {
        return uses;
    }

    @Override
    public String toString() {
        return source;
    }
}

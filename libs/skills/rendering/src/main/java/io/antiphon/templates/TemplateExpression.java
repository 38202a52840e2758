package io.antiphon.templates;

import io.antiphon.skillpackage.source.SourceNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Such as {@code user.coins + 1 >= 10 and not slots.name}. */
public final class TemplateExpression {

    /** A variable that an expression reads, and the field of it that it reads first, if any. */
    public record VariableUse(String variable, @Nullable String field) {}

    private final String source;
    private final Function<TemplateVariables, JsonNode> body;
    private final List<VariableUse> uses;

    TemplateExpression(String source, Function<TemplateVariables, JsonNode> body, List<VariableUse> uses) {
        this.source = source;
        this.body = body;
        this.uses = List.copyOf(uses);
    }

    /** It may stand in double braces. Throws {@link TemplateException}. */
    public static TemplateExpression parse(String source) {
        return new TemplateExpressionParser(
                        source.strip().replaceFirst("(?s)^\\{\\{(.*)}}$", "$1").strip())
                .parse();
    }

    /** Empty if the node is absent, or with an error if it is no expression. */
    public static Optional<TemplateExpression> read(SourceNode node) {
        return node.text().flatMap(text -> TemplateErrorReporter.parseOrReport(node, () -> parse(text)));
    }

    /** A variable that is not there has no value. */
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

    /** Whether it says with {@code ??} what to do without a value. */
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

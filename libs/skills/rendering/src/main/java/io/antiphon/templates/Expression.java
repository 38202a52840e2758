package io.antiphon.templates;

import io.antiphon.skillpackage.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Such as {@code user.coins + 1 >= 10 and not slots.name}. */
public final class Expression {

    /** A variable that an expression reads, and the field of it that it reads first, if any. */
    public record Use(String variable, @Nullable String field) {}

    private final String source;
    private final Function<Variables, JsonNode> body;
    private final List<Use> uses;

    Expression(String source, Function<Variables, JsonNode> body, List<Use> uses) {
        this.source = source;
        this.body = body;
        this.uses = List.copyOf(uses);
    }

    /** It may stand in double braces. Throws {@link TemplateException}. */
    public static Expression parse(String source) {
        return new ExpressionParser(
                        source.strip().replaceFirst("(?s)^\\{\\{(.*)}}$", "$1").strip())
                .parse();
    }

    /** Empty if the node is absent, or with an error if it is no expression. */
    public static Optional<Expression> read(Node node) {
        return node.text().flatMap(text -> Reported.at(node, () -> parse(text)));
    }

    /** A variable that is not there has no value. */
    public JsonNode evaluate(Variables variables) {
        try {
            return body.apply(variables);
        } catch (TemplateException e) {
            throw new TemplateException("In '%s': %s".formatted(source, e.getMessage()));
        }
    }

    public boolean holds(Variables variables) {
        return Values.isTrue(evaluate(variables));
    }

    /** Whether it says with {@code ??} what to do without a value. */
    public boolean hasFallback() {
        return source.contains("??");
    }

    public List<Use> uses() {
        return uses;
    }

    @Override
    public String toString() {
        return source;
    }
}

package io.antiphon.templates;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * Parses a template expression by precedence climbing. It builds the function that evaluates the expression directly,
 * without a syntax tree.
 */
final class TemplateExpressionParser {

    /** This limit also bounds the recursion depth of parsing and evaluation. */
    private static final int MAX_TOKENS = 300;

    private static final Pattern TOKEN = Pattern.compile(
            "\\d+(?:\\.\\d+)?|[\\p{L}_][\\p{L}\\p{N}_]*+|'[^']*+'|\"[^\"]*+\"|[=!<>]=|&&|\\|\\||\\?\\?|\\S");
    private static final Map<String, JsonNode> CONSTANTS = Map.of(
            "true",
            TemplateOperator.booleanNode(true),
            "false",
            TemplateOperator.booleanNode(false),
            "null",
            TemplateValues.NODES.nullNode());
    private static final Map<String, Integer> LOGICAL = Map.of("or", 1, "||", 1, "and", 2, "&&", 2, "??", 5);
    private static final int NOT = 3;
    private static final int MINUS = 8;

    private interface Part extends Function<TemplateVariables, JsonNode> {}

    private final String source;
    private final Deque<String> tokens;
    private final List<TemplateExpression.VariableUse> uses = new ArrayList<>();

    TemplateExpressionParser(String source) {
        this.source = source;
        this.tokens = TOKEN.matcher(source)
                .results()
                .limit(MAX_TOKENS + 1L)
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    TemplateExpression parse() {
        if (tokens.size() > MAX_TOKENS) {
            throw new TemplateException("An expression has more than %d parts.".formatted(MAX_TOKENS));
        }
        Part whole = conditional();
        if (!tokens.isEmpty()) {
            throw expected(peek().equals("=") ? "== to compare" : "an operator");
        }
        return new TemplateExpression(source, whole, uses);
    }

    private Part conditional() {
        Part condition = binary(1);
        if (!accept("?")) {
            return condition;
        }
        Part then = conditional();
        expect(":");
        Part otherwise = conditional();
        return variables -> (TemplateValues.isTrue(condition.apply(variables)) ? then : otherwise).apply(variables);
    }

    private Part binary(int weakest) {
        Part left = prefixed();
        for (int strength = precedence(peek()); strength >= weakest; strength = precedence(peek())) {
            left = combine(left, tokens.remove(), binary(strength + 1));
        }
        return left;
    }

    private static Part combine(Part left, String symbol, Part right) {
        return switch (symbol) {
            case "or", "||" ->
                variables -> TemplateOperator.booleanNode(
                        TemplateValues.isTrue(left.apply(variables)) || TemplateValues.isTrue(right.apply(variables)));
            case "and", "&&" ->
                variables -> TemplateOperator.booleanNode(
                        TemplateValues.isTrue(left.apply(variables)) && TemplateValues.isTrue(right.apply(variables)));
            case "??" ->
                variables -> {
                    JsonNode value = left.apply(variables);
                    return TemplateValues.isAbsent(value) ? right.apply(variables) : value;
                };
            default -> {
                TemplateOperator operator = operator(symbol).orElseThrow();
                yield variables -> operator.function.apply(left.apply(variables), right.apply(variables));
            }
        };
    }

    private Part prefixed() {
        if (accept("not") || accept("!")) {
            Part negated = binary(NOT);
            return variables -> TemplateOperator.booleanNode(!TemplateValues.isTrue(negated.apply(variables)));
        }
        if (accept("-")) {
            Part negated = binary(MINUS);
            return variables -> TemplateValues.of(
                    TemplateValues.requireNumber(negated.apply(variables)).negate());
        }
        return suffixed(primary());
    }

    private Part suffixed(Part owner) {
        if (accept(".")) {
            JsonNode field = TemplateValues.of(name());
            return suffixed(variables -> member(owner.apply(variables), field));
        }
        if (accept("[")) {
            Part key = conditional();
            expect("]");
            return suffixed(variables -> member(owner.apply(variables), key.apply(variables)));
        }
        return owner;
    }

    /**
     * Returns an object's field or a list's item. A negative index counts from the end. A name applied to a list
     * returns that field of each item.
     */
    private static JsonNode member(JsonNode owner, JsonNode key) {
        if (!owner.isArray()) {
            return owner.path(TemplateValues.text(key));
        }
        return TemplateValues.number(key)
                .map(BigDecimal::intValue)
                .map(index -> owner.path(index < 0 ? owner.size() + index : index))
                .orElseGet(() -> TemplateValues.list(owner.valueStream()
                        .map(item -> item.path(TemplateValues.text(key)))
                        .filter(value -> !TemplateValues.isAbsent(value))
                        .toList()));
    }

    private Part primary() {
        String token = peek();
        if (accept("(")) {
            Part inner = conditional();
            expect(")");
            return inner;
        }
        if (accept("[")) {
            List<Part> items = listUntil("]");
            return variables -> TemplateValues.list(evaluateAll(items, variables));
        }
        JsonNode constant = token.matches("\\d{1,30}(\\.\\d{1,30})?")
                ? TemplateValues.of(new BigDecimal(token))
                : token.matches("(?s)['\"].+")
                        ? TemplateValues.of(token.substring(1, token.length() - 1))
                        : CONSTANTS.get(token);
        if (constant != null) {
            tokens.remove();
            return variables -> constant;
        }
        String name = name();
        if (accept("(")) {
            return call(name, listUntil(")"));
        }
        uses.add(new TemplateExpression.VariableUse(
                name, peek().equals(".") ? tokens.stream().skip(1).findFirst().orElse(null) : null));
        return variables -> requireNonNullElse(variables.get(name), TemplateValues.NODES.missingNode());
    }

    private Part call(String name, List<Part> arguments) {
        TemplateFunctions.Definition function = TemplateFunctions.ALL.get(name);
        if (function == null) {
            throw new TemplateException("There is no function '%s'. The available functions are %s."
                    .formatted(name, String.join(", ", TemplateFunctions.ALL.keySet())));
        }
        if (arguments.size() < function.minArguments() || arguments.size() > function.maxArguments()) {
            throw new TemplateException("The function '%s' cannot take %d values.".formatted(name, arguments.size()));
        }
        return variables -> function.body().apply(evaluateAll(arguments, variables));
    }

    private List<Part> listUntil(String end) {
        var parts = new ArrayList<Part>();
        while (!accept(end)) {
            if (!parts.isEmpty()) {
                expect(",");
            }
            parts.add(conditional());
        }
        return parts;
    }

    private static List<JsonNode> evaluateAll(List<Part> parts, TemplateVariables variables) {
        return parts.stream()
                .map(part -> part.apply(variables))
                .map(value -> value.isMissingNode() ? TemplateValues.NODES.nullNode() : value)
                .toList();
    }

    private String name() {
        if (!peek().matches("[\\p{L}_].*")) {
            throw expected("a value");
        }
        return tokens.remove();
    }

    private static int precedence(String symbol) {
        return operator(symbol).map(operator -> operator.precedence).orElse(LOGICAL.getOrDefault(symbol, 0));
    }

    private static Optional<TemplateOperator> operator(String symbol) {
        return Arrays.stream(TemplateOperator.values())
                .filter(operator -> operator.symbol.equals(symbol))
                .findFirst();
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw expected(token);
        }
    }

    private boolean accept(String token) {
        return peek().equals(token) && tokens.poll() != null;
    }

    private String peek() {
        return requireNonNullElse(tokens.peek(), "");
    }

    private TemplateException expected(String what) {
        return new TemplateException("The expression '%s' needs %s %s."
                .formatted(source, what, tokens.isEmpty() ? "at its end" : "in place of " + peek()));
    }
}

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

/** Parses an expression by precedence climbing, straight into the function that evaluates it. */
final class ExpressionParser {

    /** It bounds the depth of the parsing and of the evaluation too. */
    private static final int MOST_TOKENS = 300;

    private static final Pattern TOKEN = Pattern.compile(
            "\\d+(?:\\.\\d+)?|[\\p{L}_][\\p{L}\\p{N}_]*+|'[^']*+'|\"[^\"]*+\"|[=!<>]=|&&|\\|\\||\\?\\?|\\S");
    private static final Map<String, JsonNode> CONSTANTS =
            Map.of("true", Operator.truth(true), "false", Operator.truth(false), "null", Values.NODES.nullNode());
    private static final Map<String, Integer> LOGICAL = Map.of("or", 1, "||", 1, "and", 2, "&&", 2, "??", 5);
    private static final int NOT = 3;
    private static final int MINUS = 8;

    private interface Part extends Function<Variables, JsonNode> {}

    private final String source;
    private final Deque<String> tokens;
    private final List<Expression.Use> uses = new ArrayList<>();

    ExpressionParser(String source) {
        this.source = source;
        this.tokens = TOKEN.matcher(source)
                .results()
                .limit(MOST_TOKENS + 1L)
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    Expression parse() {
        if (tokens.size() > MOST_TOKENS) {
            throw new TemplateException("An expression has more than %d parts.".formatted(MOST_TOKENS));
        }
        Part whole = conditional();
        if (!tokens.isEmpty()) {
            throw expected(peek().equals("=") ? "== to compare" : "an operator");
        }
        return new Expression(source, whole, uses);
    }

    private Part conditional() {
        Part condition = binary(1);
        if (!take("?")) {
            return condition;
        }
        Part then = conditional();
        expect(":");
        Part otherwise = conditional();
        return variables -> (Values.isTrue(condition.apply(variables)) ? then : otherwise).apply(variables);
    }

    private Part binary(int weakest) {
        Part left = prefixed();
        for (int strength = strength(peek()); strength >= weakest; strength = strength(peek())) {
            left = joined(left, tokens.remove(), binary(strength + 1));
        }
        return left;
    }

    private static Part joined(Part left, String symbol, Part right) {
        return switch (symbol) {
            case "or", "||" ->
                variables ->
                        Operator.truth(Values.isTrue(left.apply(variables)) || Values.isTrue(right.apply(variables)));
            case "and", "&&" ->
                variables ->
                        Operator.truth(Values.isTrue(left.apply(variables)) && Values.isTrue(right.apply(variables)));
            case "??" ->
                variables -> Optional.of(left.apply(variables))
                        .filter(value -> !Values.isAbsent(value))
                        .orElseGet(() -> right.apply(variables));
            default -> {
                Operator operator = operator(symbol).orElseThrow();
                yield variables -> operator.function.apply(left.apply(variables), right.apply(variables));
            }
        };
    }

    private Part prefixed() {
        if (take("not") || take("!")) {
            Part negated = binary(NOT);
            return variables -> Operator.truth(!Values.isTrue(negated.apply(variables)));
        }
        if (take("-")) {
            Part negated = binary(MINUS);
            return variables ->
                    Values.of(Values.requireNumber(negated.apply(variables)).negate());
        }
        return suffixed(primary());
    }

    private Part suffixed(Part owner) {
        if (take(".")) {
            JsonNode field = Values.of(name());
            return suffixed(variables -> member(owner.apply(variables), field));
        }
        if (take("[")) {
            Part key = conditional();
            expect("]");
            return suffixed(variables -> member(owner.apply(variables), key.apply(variables)));
        }
        return owner;
    }

    /** A list gives its item at a number, from the end if negative, and for a name that field of each item. */
    private static JsonNode member(JsonNode owner, JsonNode key) {
        if (!owner.isArray()) {
            return owner.path(Values.text(key));
        }
        return Values.number(key)
                .map(BigDecimal::intValue)
                .map(index -> owner.path(index < 0 ? owner.size() + index : index))
                .orElseGet(() -> Values.list(owner.valueStream()
                        .map(item -> item.path(Values.text(key)))
                        .filter(value -> !Values.isAbsent(value))
                        .toList()));
    }

    private Part primary() {
        String token = peek();
        if (take("(")) {
            Part inner = conditional();
            expect(")");
            return inner;
        }
        if (take("[")) {
            List<Part> items = listUntil("]");
            return variables -> Values.list(evaluated(items, variables));
        }
        JsonNode constant = token.matches("\\d{1,30}(\\.\\d{1,30})?")
                ? Values.of(new BigDecimal(token))
                : token.matches("(?s)['\"].+")
                        ? Values.of(token.substring(1, token.length() - 1))
                        : CONSTANTS.get(token);
        if (constant != null) {
            tokens.remove();
            return variables -> constant;
        }
        String name = name();
        if (take("(")) {
            return call(name, listUntil(")"));
        }
        uses.add(new Expression.Use(
                name, peek().equals(".") ? tokens.stream().skip(1).findFirst().orElse(null) : null));
        return variables -> requireNonNullElse(variables.get(name), Values.NODES.missingNode());
    }

    private Part call(String name, List<Part> arguments) {
        Functions.Definition function = Functions.ALL.get(name);
        if (function == null) {
            throw new TemplateException("There is no function '%s'. There are %s."
                    .formatted(name, String.join(", ", Functions.ALL.keySet())));
        }
        if (arguments.size() < function.fewest() || arguments.size() > function.most()) {
            throw new TemplateException("The function '%s' cannot take %d values.".formatted(name, arguments.size()));
        }
        return variables -> function.body().apply(evaluated(arguments, variables));
    }

    private List<Part> listUntil(String end) {
        var parts = new ArrayList<Part>();
        while (!take(end)) {
            if (!parts.isEmpty()) {
                expect(",");
            }
            parts.add(conditional());
        }
        return parts;
    }

    private static List<JsonNode> evaluated(List<Part> parts, Variables variables) {
        return parts.stream()
                .map(part -> part.apply(variables))
                .map(value -> value.isMissingNode() ? Values.NODES.nullNode() : value)
                .toList();
    }

    private String name() {
        if (!peek().matches("[\\p{L}_].*")) {
            throw expected("a value");
        }
        return tokens.remove();
    }

    private static int strength(String symbol) {
        return operator(symbol).map(operator -> operator.strength).orElse(LOGICAL.getOrDefault(symbol, 0));
    }

    private static Optional<Operator> operator(String symbol) {
        return Arrays.stream(Operator.values())
                .filter(operator -> operator.symbol.equals(symbol))
                .findFirst();
    }

    private void expect(String token) {
        if (!take(token)) {
            throw expected(token);
        }
    }

    private boolean take(String token) {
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

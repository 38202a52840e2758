package io.antiphon.apla;

import io.antiphon.apla.syntax.BindingLexer;
import io.antiphon.apla.syntax.BindingParser;
import io.antiphon.skillpackage.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads text with <code>${…}</code> in it. Its methods throw {@link RenderException}. */
final class Bindings {

    /** It also bounds how deep an expression can be. */
    private static final int MOST_TOKENS = 300;

    private static final int DEEPEST_TEXT = 3;
    private static final Pattern RESOURCE = Pattern.compile("@\\w+");

    private final int depth;

    private Bindings(int depth) {
        this.depth = depth;
    }

    /** Text that is one expression and nothing else gives its value, of whatever type. */
    static Expression parse(String text) {
        return new Bindings(0).text(text);
    }

    private Expression text(String text) {
        if (depth == 0 && RESOURCE.matcher(text).matches()) {
            return scope -> scope.get(text).isNull() ? Values.of(text) : scope.get(text);
        }
        var parts = new ArrayList<Expression>();
        int end = 0;
        for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", end)) {
            if (start > end) {
                parts.add(new Expression.Written(text.substring(end, start)));
            }
            end = closing(text, start + 2) + 1;
            parts.add(binding(text.substring(start + 2, end - 1)));
        }
        if (end < text.length() || parts.isEmpty()) {
            parts.add(new Expression.Written(text.substring(end)));
        }
        return parts.size() == 1 ? parts.getFirst() : new Expression.Joined(parts);
    }

    private static int closing(String text, int from) {
        int open = 1;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\'' || c == '"') {
                at = Math.max(at, text.indexOf(c, at + 1));
            }
            open += c == '{' ? 1 : c == '}' ? -1 : 0;
            if (open == 0) {
                return at;
            }
        }
        throw new RenderException(
                "The expression %s has no closing brace.".formatted(Wording.quote(text.substring(from - 2))));
    }

    private Expression binding(String source) {
        var tokens = new CommonTokenStream(new BindingLexer(CharStreams.fromString(source)));
        tokens.fill();
        if (tokens.size() > MOST_TOKENS || depth > DEEPEST_TEXT) {
            throw new RenderException("The expression %s has more than %d parts, or text within text more than %d deep."
                    .formatted(Wording.quote(source), MOST_TOKENS, DEEPEST_TEXT));
        }
        var parser = new BindingParser(tokens);
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return source.isBlank()
                    ? new Expression.Written("")
                    : of(parser.binding().expression());
        } catch (ParseCancellationException e) {
            throw new RenderException("The expression %s cannot be read from its character %d on."
                    .formatted(Wording.quote(source), parser.getCurrentToken().getStartIndex() + 1));
        }
    }

    private Expression of(BindingParser.ExpressionContext tree) {
        List<Expression> parts = tree.getRuleContexts(BindingParser.ExpressionContext.class).stream()
                .map(this::of)
                .toList();
        return switch (tree) {
            case BindingParser.MemberContext member ->
                Functions.constant(member.getText()).orElseGet(() -> {
                    JsonNode name = Values.of(member.NAME().getText());
                    return scope -> Values.at(parts.getFirst().value(scope), name);
                });
            case BindingParser.IndexContext index ->
                scope -> Values.at(parts.get(0).value(scope), parts.get(1).value(scope));
            case BindingParser.CallContext call ->
                Functions.call(call.expression(0).getText(), parts.subList(1, parts.size()));
            case BindingParser.UnaryContext unary -> Operators.of(unary.operator.getText(), parts.getFirst());
            case BindingParser.BinaryContext binary ->
                Operators.of(binary.operator.getText(), parts.get(0), parts.get(1));
            case BindingParser.ConditionalContext conditional ->
                new Expression.Chosen(
                        scope -> parts.get(Values.isTrue(parts.getFirst().value(scope)) ? 1 : 2));
            case BindingParser.ArrayContext array ->
                scope -> Values.NODES
                        .arrayNode()
                        .addAll(parts.stream().map(part -> part.value(scope)).toList());
            case BindingParser.MapContext map ->
                map(map.STRING().stream().map(key -> unquoted(key.getText())).toList(), parts);
            case BindingParser.LiteralContext literal -> literal(literal.getText());
            case BindingParser.TextContext text -> new Bindings(depth + 1).text(unquoted(text.getText()));
            case BindingParser.NameContext name -> name(name.getText());
            default -> parts.getFirst();
        };
    }

    private static Expression map(List<String> keys, List<Expression> values) {
        return scope -> {
            ObjectNode map = Values.NODES.objectNode();
            IntStream.range(0, keys.size())
                    .forEach(i -> map.set(keys.get(i), values.get(i).value(scope)));
            return map;
        };
    }

    private static Expression literal(String text) {
        JsonNode value = switch (text) {
            case "null" -> Values.NULL;
            case "true", "false" -> Values.of(Boolean.parseBoolean(text));
            default -> Values.of(Double.parseDouble(text));
        };
        return scope -> value;
    }

    private static Expression name(String name) {
        return scope -> scope.get(name);
    }

    private static String unquoted(String text) {
        return text.substring(1, text.length() - 1);
    }
}

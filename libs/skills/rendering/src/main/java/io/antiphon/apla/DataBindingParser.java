package io.antiphon.apla;

import io.antiphon.apla.syntax.BindingLexer;
import io.antiphon.apla.syntax.BindingParser;
import io.antiphon.skillpackage.findings.FindingText;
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

/**
 * Parses text that contains APL's <code>${…}</code> data-binding expressions. Its methods throw
 * {@link AplaRenderException} for invalid text.
 */
final class DataBindingParser {

    /** This limit also bounds how deeply an expression can be nested. */
    private static final int MAX_TOKENS = 300;

    private static final int MAX_TEXT_DEPTH = 3;
    private static final Pattern RESOURCE = Pattern.compile("@\\w+");

    private final int depth;

    private DataBindingParser(int depth) {
        this.depth = depth;
    }

    /** Parses the text. If the text is exactly one expression, the result keeps the type of that expression's value. */
    static AplaExpression parse(String text) {
        return new DataBindingParser(0).parseText(text);
    }

    private AplaExpression parseText(String text) {
        if (depth == 0 && RESOURCE.matcher(text).matches()) {
            return scope -> scope.get(text).isNull() ? AplaValues.of(text) : scope.get(text);
        }
        var parts = new ArrayList<AplaExpression>();
        int end = 0;
        for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", end)) {
            if (start > end) {
                parts.add(new AplaExpression.LiteralText(text.substring(end, start)));
            }
            end = closingBrace(text, start + 2) + 1;
            parts.add(parseBinding(text.substring(start + 2, end - 1)));
        }
        if (end < text.length() || parts.isEmpty()) {
            parts.add(new AplaExpression.LiteralText(text.substring(end)));
        }
        return parts.size() == 1 ? parts.getFirst() : new AplaExpression.Concatenation(parts);
    }

    private static int closingBrace(String text, int from) {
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
        throw new AplaRenderException(
                "The expression %s has no closing brace.".formatted(FindingText.quote(text.substring(from - 2))));
    }

    private AplaExpression parseBinding(String source) {
        var tokens = new CommonTokenStream(new BindingLexer(CharStreams.fromString(source)));
        tokens.fill();
        if (tokens.size() > MAX_TOKENS || depth > MAX_TEXT_DEPTH) {
            throw new AplaRenderException(
                    "The expression %s has more than %d parts, or its strings are nested more than %d deep."
                            .formatted(FindingText.quote(source), MAX_TOKENS, MAX_TEXT_DEPTH));
        }
        var parser = new BindingParser(tokens);
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return source.isBlank()
                    ? new AplaExpression.LiteralText("")
                    : toExpression(parser.binding().expression());
        } catch (ParseCancellationException e) {
            throw new AplaRenderException("The expression %s cannot be read: there is a syntax error at character %d."
                    .formatted(
                            FindingText.quote(source), parser.getCurrentToken().getStartIndex() + 1));
        }
    }

    private AplaExpression toExpression(BindingParser.ExpressionContext tree) {
        List<AplaExpression> parts = tree.getRuleContexts(BindingParser.ExpressionContext.class).stream()
                .map(this::toExpression)
                .toList();
        return switch (tree) {
            case BindingParser.MemberContext member ->
                AplaFunctions.constant(member.getText()).orElseGet(() -> {
                    JsonNode name = AplaValues.of(member.NAME().getText());
                    return scope -> AplaValues.member(parts.getFirst().evaluate(scope), name);
                });
            case BindingParser.IndexContext index ->
                scope -> AplaValues.member(
                        parts.get(0).evaluate(scope), parts.get(1).evaluate(scope));
            case BindingParser.CallContext call ->
                AplaFunctions.call(call.expression(0).getText(), parts.subList(1, parts.size()));
            case BindingParser.UnaryContext unary -> AplaOperators.of(unary.operator.getText(), parts.getFirst());
            case BindingParser.BinaryContext binary ->
                AplaOperators.of(binary.operator.getText(), parts.get(0), parts.get(1));
            case BindingParser.ConditionalContext conditional ->
                new AplaExpression.Choice(
                        scope -> parts.get(AplaValues.isTrue(parts.getFirst().evaluate(scope)) ? 1 : 2));
            case BindingParser.ArrayContext array ->
                scope -> AplaValues.NODES
                        .arrayNode()
                        .addAll(parts.stream().map(part -> part.evaluate(scope)).toList());
            case BindingParser.MapContext map ->
                map(map.STRING().stream().map(key -> unquoted(key.getText())).toList(), parts);
            case BindingParser.LiteralContext literal -> literal(literal.getText());
            case BindingParser.TextContext text -> new DataBindingParser(depth + 1).parseText(unquoted(text.getText()));
            case BindingParser.NameContext name -> name(name.getText());
            default -> parts.getFirst();
        };
    }

    private static AplaExpression map(List<String> keys, List<AplaExpression> values) {
        return scope -> {
            ObjectNode map = AplaValues.NODES.objectNode();
            IntStream.range(0, keys.size())
                    .forEach(i -> map.set(keys.get(i), values.get(i).evaluate(scope)));
            return map;
        };
    }

    private static AplaExpression literal(String text) {
        JsonNode value = switch (text) {
            case "null" -> AplaValues.NULL;
            case "true", "false" -> AplaValues.of(Boolean.parseBoolean(text));
            default -> AplaValues.of(Double.parseDouble(text));
        };
        return scope -> value;
    }

    private static AplaExpression name(String name) {
        return scope -> scope.get(name);
    }

    private static String unquoted(String text) {
        return text.substring(1, text.length() - 1);
    }
}

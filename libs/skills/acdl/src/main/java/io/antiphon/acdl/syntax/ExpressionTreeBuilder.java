package io.antiphon.acdl.syntax;

import static java.util.Objects.requireNonNull;

import io.antiphon.acdl.grammar.AcdlParser;
import io.antiphon.acdl.syntax.AcdlExpression.Argument;
import io.antiphon.acdl.syntax.AcdlExpression.Name;
import io.antiphon.acdl.syntax.AcdlExpression.Operation;
import io.antiphon.acdl.syntax.AcdlExpression.TypeName;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Converts ANTLR's parse tree of an expression to an {@link AcdlExpression}. */
record ExpressionTreeBuilder(String path) {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Map<String, String> COMPARISONS =
            Map.of("==", "equal", "!=", "notEqual", "<", "lt", "<=", "le", ">", "gt", ">=", "ge", "in", "in");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|.)", Pattern.DOTALL);

    SourcePosition at(Token token) {
        return new SourcePosition(path, token.getLine(), token.getCharPositionInLine() + 1);
    }

    Name name(ParserRuleContext tree) {
        return new Name(at(tree.start), Normalizer.normalize(tree.getText(), Normalizer.Form.NFC));
    }

    TypeName type(AcdlParser.TypeContext tree) {
        return new TypeName(
                tree.qualifiedName() == null ? new Name(at(tree.start), "Void") : name(tree.qualifiedName()),
                types(tree.typeArguments()));
    }

    List<AcdlExpression.Call> annotations(List<AcdlParser.AnnotationContext> trees) {
        return trees.stream()
                .map(tree -> new AcdlExpression.Call(
                        at(tree.start),
                        name(tree.qualifiedName()),
                        types(tree.typeArguments()),
                        arguments(tree.arguments())))
                .toList();
    }

    AcdlExpression.Block block(AcdlParser.BlockContext tree) {
        var statements = new ArrayList<AcdlExpression>();
        for (AcdlParser.StatementContext statement : tree.statement()) {
            AcdlParser.NamingContext naming = statement.naming();
            if (naming == null) {
                statements.add(build(statement.expression()));
                continue;
            }
            // A name alone on its line is a statement, not the type of the declaration on the next line.
            boolean apart = naming.type() != null
                    && naming.type().typeArguments() == null
                    && naming.type().stop.getLine() < naming.name().start.getLine();
            if (apart) {
                statements.add(name(naming.type()));
            }
            statements.add(assignment(naming, !apart, annotations(statement.annotation())));
        }
        return new AcdlExpression.Block(at(tree.start), statements);
    }

    AcdlExpression.Assignment assignment(
            AcdlParser.NamingContext tree, boolean withType, List<AcdlExpression.Call> annotations) {
        return new AcdlExpression.Assignment(
                name(tree.name()),
                withType && tree.type() != null ? type(tree.type()) : null,
                build(tree.expression()),
                annotations);
    }

    AcdlExpression build(AcdlParser.ExpressionContext tree) {
        return tree.conditional() != null
                ? conditional(tree.conditional())
                : chain(
                        "or",
                        tree.conjunction().stream()
                                .map(each ->
                                        chain("and", each.equality().stream().map(this::equality))));
    }

    private AcdlExpression conditional(AcdlParser.ConditionalContext tree) {
        AcdlExpression otherwise = tree.conditional() != null
                ? conditional(tree.conditional())
                : tree.block().size() > 1 ? block(tree.block(1)) : new AcdlExpression.Block(at(tree.start), List.of());
        return new AcdlExpression.Conditional(
                at(tree.start), build(tree.expression()), block(tree.block(0)), otherwise);
    }

    private static AcdlExpression chain(String function, Stream<AcdlExpression> operands) {
        return operands.reduce((left, right) -> new Operation(right.at(), function, List.of(left, right)))
                .orElseThrow();
    }

    private AcdlExpression equality(AcdlParser.EqualityContext tree) {
        return comparison(
                tree.operator,
                tree.relation().stream()
                        .map(relation -> comparison(
                                relation.operator,
                                relation.negation().stream().map(this::negation).toList()))
                        .toList());
    }

    private AcdlExpression comparison(@Nullable Token operator, List<AcdlExpression> operands) {
        return operator == null
                ? operands.getFirst()
                : new Operation(at(operator), requireNonNull(COMPARISONS.get(operator.getText())), operands);
    }

    private AcdlExpression negation(AcdlParser.NegationContext tree) {
        if (tree.negation() != null) {
            return new Operation(at(tree.start), "not", List.of(negation(tree.negation())));
        }
        AcdlExpression whole = primary(tree.primary());
        for (AcdlParser.SuffixContext suffix : tree.suffix()) {
            whole = applySuffix(whole, suffix);
        }
        return whole;
    }

    private AcdlExpression applySuffix(AcdlExpression start, AcdlParser.SuffixContext suffix) {
        if (suffix.name() != null) {
            return new AcdlExpression.Member(start, name(suffix.name()));
        }
        if (suffix.expression() != null) {
            return new Operation(at(suffix.start), "getListItem", List.of(start, build(suffix.expression())));
        }
        if (suffix.arguments() != null) {
            return new AcdlExpression.Call(
                    start.at(), start, types(suffix.typeArguments()), arguments(suffix.arguments()));
        }
        Name type = start.asQualifiedName()
                .orElseThrow(() -> new AcdlCompileException(
                        at(suffix.start),
                        "Only the name of a type can come before these fields.",
                        "Put a comma or a type name before the brace."));
        return new AcdlExpression.ObjectLiteral(
                type.at(), new TypeName(type, types(suffix.typeArguments())), fields(suffix.fields()));
    }

    private AcdlExpression primary(AcdlParser.PrimaryContext tree) {
        SourcePosition at = at(tree.start);
        return switch (tree.getChild(0)) {
            case AcdlParser.NameContext name -> name(name);
            case AcdlParser.LiteralContext literal -> new AcdlExpression.Literal(at, literal(literal.getText()));
            case AcdlParser.FieldsContext fields -> new AcdlExpression.ObjectLiteral(at, null, fields(fields));
            case AcdlParser.ListContext list ->
                new AcdlExpression.ListLiteral(
                        at, list.expression().stream().map(this::build).toList());
            default -> build(tree.expression());
        };
    }

    private static JsonNode literal(String text) {
        return switch (text) {
            case "nothing", "null" -> NODES.nullNode();
            case "true", "false" -> NODES.booleanNode(Boolean.parseBoolean(text));
            default ->
                text.startsWith("\"")
                        ? NODES.stringNode(ESCAPE.matcher(text.substring(1, text.length() - 1))
                                .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1)))))
                        : NODES.numberNode(new BigDecimal(text));
        };
    }

    private static String unescaped(String code) {
        return switch (code) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            default ->
                code.startsWith("u") && code.length() > 1
                        ? Character.toString(Integer.parseInt(code.substring(1), 16))
                        : code;
        };
    }

    private List<Argument> fields(AcdlParser.FieldsContext tree) {
        List<AcdlParser.NameContext> names = tree.name();
        List<AcdlParser.ExpressionContext> values = tree.expression();
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Argument(name(names.get(i)), build(values.get(i))))
                .toList();
    }

    private List<Argument> arguments(AcdlParser.@Nullable ArgumentsContext tree) {
        return tree == null
                ? List.of()
                : tree.argument().stream()
                        .map(each ->
                                new Argument(each.name() == null ? null : name(each.name()), build(each.expression())))
                        .toList();
    }

    private List<TypeName> types(AcdlParser.@Nullable TypeArgumentsContext tree) {
        return tree == null ? List.of() : tree.type().stream().map(this::type).toList();
    }
}

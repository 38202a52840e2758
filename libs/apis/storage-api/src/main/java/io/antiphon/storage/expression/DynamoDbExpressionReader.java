package io.antiphon.storage.expression;

import static java.util.Objects.requireNonNull;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.syntax.ExpressionLexer;
import io.antiphon.storage.syntax.ExpressionParser;
import io.antiphon.storage.value.AttributeValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import tools.jackson.databind.JsonNode;

/** Parses the expressions of one DynamoDB request, or the legacy parameters that the request has instead. */
public final class DynamoDbExpressionReader {

    private static final int MAX_LENGTH = 4096;
    private static final int MAX_NESTING = 50;
    private static final Map<String, ComparisonOperator> OPERATORS = Map.of(
            "=",
            ComparisonOperator.EQ,
            "<>",
            ComparisonOperator.NE,
            "<",
            ComparisonOperator.LT,
            "<=",
            ComparisonOperator.LE,
            ">",
            ComparisonOperator.GT,
            ">=",
            ComparisonOperator.GE);
    private static final Map<String, ComparisonOperator> FUNCTIONS = Map.of(
            "attribute_exists",
            ComparisonOperator.NOT_NULL,
            "attribute_not_exists",
            ComparisonOperator.NULL,
            "attribute_type",
            ComparisonOperator.HAS_TYPE,
            "begins_with",
            ComparisonOperator.BEGINS_WITH,
            "contains",
            ComparisonOperator.CONTAINS);

    private final JsonNode request;
    private final Map<String, JsonNode> checkedValues = new HashMap<>();

    public DynamoDbExpressionReader(JsonNode request) {
        this.request = request;
    }

    public ItemCondition condition(String parameter, String legacyParameter) {
        return uses(parameter, legacyParameter)
                ? condition(parse(parameter, ExpressionParser::wholeCondition).condition())
                : LegacyParameterReader.condition(request, legacyParameter);
    }

    public ItemProjection projection() {
        return uses("ProjectionExpression", "AttributesToGet")
                ? new ItemProjection(parse("ProjectionExpression", ExpressionParser::wholeProjection).path().stream()
                        .map(this::path)
                        .toList())
                : LegacyParameterReader.projection(request);
    }

    public ItemUpdate update() {
        return uses("UpdateExpression", "AttributeUpdates")
                ? new ItemUpdate(parse("UpdateExpression", ExpressionParser::wholeUpdate).clause().stream()
                        .flatMap(this::actions)
                        .toList())
                : LegacyParameterReader.update(request);
    }

    private boolean uses(String parameter, String legacyParameter) {
        if (request.hasNonNull(parameter) && !request.path(legacyParameter).isEmpty()) {
            throw AwsException.invalid("A request cannot have both %s and %s.".formatted(parameter, legacyParameter));
        }
        return request.hasNonNull(parameter);
    }

    private <T> T parse(String parameter, Function<ExpressionParser, T> rule) {
        String source = request.path(parameter).asString("");
        if (source.length() > MAX_LENGTH) {
            throw AwsException.invalid("Invalid %s: it may have %d characters.".formatted(parameter, MAX_LENGTH));
        }
        var tokens = new CommonTokenStream(new ExpressionLexer(CharStreams.fromString(source)));
        tokens.fill();
        int depth = 0;
        for (Token token : tokens.getTokens()) {
            depth += token.getText().equals("(") ? 1 : token.getText().equals(")") ? -1 : 0;
            if (depth > MAX_NESTING) {
                throw AwsException.invalid(
                        "Invalid %s: parentheses may be nested %d deep.".formatted(parameter, MAX_NESTING));
            }
        }
        var parser = new ExpressionParser(tokens);
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return rule.apply(parser);
        } catch (ParseCancellationException e) {
            throw AwsException.invalid("Invalid %s: there is a syntax error in \"%s\", at or after character %d."
                    .formatted(parameter, source, parser.getCurrentToken().getStartIndex() + 1));
        }
    }

    private ItemCondition condition(ExpressionParser.ConditionContext tree) {
        List<ItemCondition> parts = tree.getRuleContexts(ExpressionParser.ConditionContext.class).stream()
                .map(this::condition)
                .toList();
        return switch (tree) {
            case ExpressionParser.ComparisonContext it ->
                comparison(requireNonNull(OPERATORS.get(it.comparator.getText())), it.operand());
            case ExpressionParser.BetweenContext it -> comparison(ComparisonOperator.BETWEEN, it.operand());
            case ExpressionParser.InContext it -> comparison(ComparisonOperator.IN, it.operand());
            case ExpressionParser.FunctionContext it -> function(it.call());
            case ExpressionParser.NotContext it -> new ItemCondition.Not(parts.getFirst());
            case ExpressionParser.OrContext it -> new ItemCondition.Any(parts);
            default -> new ItemCondition.All(parts);
        };
    }

    private ItemCondition function(ExpressionParser.CallContext call) {
        ComparisonOperator operator = FUNCTIONS.get(call.NAME().getText());
        if (operator == null) {
            throw ExpressionFunctions.unknown(
                    call.NAME().getText(), call.operand().size());
        }
        return comparison(operator, call.operand());
    }

    private ItemCondition comparison(ComparisonOperator operator, List<ExpressionParser.OperandContext> trees) {
        List<ExpressionOperand> operands = trees.stream().map(this::operand).toList();
        return new ItemCondition.Comparison(operands.getFirst(), operator, operands.subList(1, operands.size()));
    }

    private Stream<ItemUpdate.Action> actions(ExpressionParser.ClauseContext clause) {
        return switch (clause) {
            case ExpressionParser.SetContext set ->
                set.assignment().stream().map(it -> ItemUpdate.Action.set(path(it.path()), sum(it.sum())));
            case ExpressionParser.AddContext add ->
                add.change().stream()
                        .map(it -> ItemUpdate.Action.add(
                                path(it.path()), value(it.VALUE().getText())));
            case ExpressionParser.DeleteContext delete ->
                delete.change().stream()
                        .map(it -> ItemUpdate.Action.delete(
                                path(it.path()), value(it.VALUE().getText())));
            default ->
                ((ExpressionParser.RemoveContext) clause).path().stream().map(it -> ItemUpdate.Action.remove(path(it)));
        };
    }

    private ExpressionOperand sum(ExpressionParser.SumContext tree) {
        if (tree.sum() != null) {
            return sum(tree.sum());
        }
        ExpressionOperand first = operand(tree.operand(0));
        return tree.sign == null
                ? first
                : ExpressionFunctions.sum(first, tree.sign.getText().equals("-"), operand(tree.operand(1)));
    }

    private ExpressionOperand operand(ExpressionParser.OperandContext tree) {
        if (tree.call() != null) {
            return ExpressionFunctions.call(
                    tree.call().NAME().getText(),
                    tree.call().operand().stream().map(this::operand).toList());
        }
        if (tree.VALUE() != null) {
            return new ExpressionOperand.Literal(value(tree.VALUE().getText()));
        }
        return tree.path() != null ? path(tree.path()) : operand(tree.operand());
    }

    private AttributePath path(ExpressionParser.PathContext tree) {
        var steps = new ArrayList<>(List.of(named(tree.name())));
        for (ExpressionParser.StepContext step : tree.step()) {
            if (step.name() == null && step.INDEX().getText().length() > 9) {
                throw AwsException.invalid("A list index may have at most 9 digits.");
            }
            steps.add(
                    step.name() != null
                            ? named(step.name())
                            : new AttributePath.Segment(
                                    null, Integer.parseInt(step.INDEX().getText())));
        }
        return new AttributePath(steps);
    }

    private AttributePath.Segment named(ExpressionParser.NameContext name) {
        return AttributePath.Segment.named(
                name.ALIAS() == null
                        ? name.getText()
                        : defined("ExpressionAttributeNames", name.getText()).asString(""));
    }

    private JsonNode value(String placeholder) {
        return checkedValues.computeIfAbsent(
                placeholder, name -> AttributeValues.normalize(defined("ExpressionAttributeValues", name)));
    }

    private JsonNode defined(String parameter, String placeholder) {
        if (!request.path(parameter).hasNonNull(placeholder)) {
            throw AwsException.invalid(
                    "An expression uses %s, which is not defined in %s.".formatted(placeholder, parameter));
        }
        return request.path(parameter).path(placeholder);
    }
}

package io.antiphon.storage.expression;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.AttributeValues;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The comparison operators of a condition, named as in DynamoDB's legacy parameters. */
public enum ComparisonOperator {
    EQ,
    NE,
    LT,
    LE,
    GT,
    GE,
    BETWEEN,
    IN,
    NULL,
    NOT_NULL,
    CONTAINS,
    NOT_CONTAINS,
    BEGINS_WITH,
    HAS_TYPE;

    void checkArgumentCount(int count) {
        boolean fits = switch (this) {
            case NULL, NOT_NULL -> count == 0;
            case BETWEEN -> count == 2;
            case IN -> count > 0;
            default -> count == 1;
        };
        if (!fits) {
            throw AwsException.invalid("The comparison %s cannot be made with %d values.".formatted(this, count));
        }
    }

    boolean holds(@Nullable JsonNode value, List<@Nullable JsonNode> arguments) {
        if (value == null) {
            return this == NULL || this == NE;
        }
        JsonNode first = arguments.isEmpty() ? null : arguments.getFirst();
        return switch (this) {
            case EQ, IN -> arguments.contains(value);
            case NE -> !value.equals(first);
            case LT -> ordered(value, first, order -> order < 0);
            case LE -> ordered(value, first, order -> order <= 0);
            case GT -> ordered(value, first, order -> order > 0);
            case GE -> ordered(value, first, order -> order >= 0);
            case BETWEEN ->
                ordered(value, first, order -> order >= 0) && ordered(value, arguments.get(1), order -> order <= 0);
            case NULL -> false;
            case NOT_NULL -> true;
            case CONTAINS -> first != null && contains(value, first);
            case NOT_CONTAINS -> first != null && !contains(value, first);
            case BEGINS_WITH ->
                first != null && areSequences(value, first) && sequence(value).startsWith(sequence(first));
            case HAS_TYPE -> AttributeValues.string(AttributeValues.type(value)).equals(first);
        };
    }

    private static boolean ordered(JsonNode left, @Nullable JsonNode right, IntPredicate wanted) {
        return right != null
                && AttributeValues.isScalar(left)
                && right.has(AttributeValues.type(left))
                && wanted.test(Arrays.compareUnsigned(AttributeValues.bytes(left), AttributeValues.bytes(right)));
    }

    private static boolean contains(JsonNode whole, JsonNode part) {
        if (AttributeValues.isSet(whole)) {
            return AttributeValues.members(whole).contains(part);
        }
        if (whole.has("L")) {
            return AttributeValues.content(whole).valueStream().anyMatch(part::equals);
        }
        return areSequences(whole, part) && sequence(whole).contains(sequence(part));
    }

    private static boolean areSequences(JsonNode left, JsonNode right) {
        return (left.has("S") && right.has("S")) || (left.has("B") && right.has("B"));
    }

    /** Maps each byte to one character, so that text and binary data can be searched in the same way. */
    private static String sequence(JsonNode value) {
        return new String(AttributeValues.bytes(value), ISO_8859_1);
    }
}

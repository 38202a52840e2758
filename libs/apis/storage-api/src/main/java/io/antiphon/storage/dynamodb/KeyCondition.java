package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.expression.AttributePath;
import io.antiphon.storage.expression.ComparisonOperator;
import io.antiphon.storage.expression.ExpressionOperand;
import io.antiphon.storage.expression.ItemCondition;
import io.antiphon.storage.value.AttributeValues;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The key condition of a query: one value of the partition key, and optionally a comparison on the sort key. */
record KeyCondition(List<ItemCondition.Comparison> parts) {

    private static final Set<ComparisonOperator> OPERATORS = Set.of(
            ComparisonOperator.EQ,
            ComparisonOperator.LT,
            ComparisonOperator.LE,
            ComparisonOperator.GT,
            ComparisonOperator.GE,
            ComparisonOperator.BETWEEN,
            ComparisonOperator.BEGINS_WITH);

    static KeyCondition of(ItemCondition condition) {
        var key = new KeyCondition(flatten(condition).toList());
        if (key.equalities().isEmpty()
                || key.parts.size() > 2
                || Set.copyOf(key.names()).size() < key.parts.size()) {
            throw malformed();
        }
        return key;
    }

    List<String> names() {
        return parts.stream().map(KeyCondition::attribute).toList();
    }

    /** Returns the attributes that are compared with =, because any of them could be the partition key. */
    List<String> equalities() {
        return parts.stream()
                .filter(part -> part.operator() == ComparisonOperator.EQ)
                .map(KeyCondition::attribute)
                .toList();
    }

    boolean matchesKey(TableKey key) {
        return key.partition() != null
                && equalities().contains(key.partition())
                && key.names().containsAll(names());
    }

    boolean holdsFor(ObjectNode item) {
        return parts.stream().allMatch(part -> part.holdsFor(item));
    }

    /** Returns a range that contains every matching item, and possibly a few others. */
    KeyRange range(String partition, boolean descending) {
        JsonNode value = argument(parts.get(names().indexOf(partition)), 0);
        byte[] prefix = TableKey.prefix(partition, value);
        byte[] lowest = prefix;
        byte[] highest = prefix;
        for (ItemCondition.Comparison part : parts) {
            if (!attribute(part).equals(partition)) {
                ComparisonOperator operator = part.operator();
                if (operator != ComparisonOperator.LT && operator != ComparisonOperator.LE) {
                    lowest = join(prefix, argument(part, 0));
                }
                if (operator != ComparisonOperator.GT && operator != ComparisonOperator.GE) {
                    highest = join(prefix, argument(part, part.arguments().size() - 1));
                }
            }
        }
        return new KeyRange(justBefore(lowest), KeyRange.upperBound(highest), descending, value);
    }

    private static byte[] justBefore(byte[] position) {
        byte[] shorter = Arrays.copyOf(position, position.length - 1);
        if (position[shorter.length] == 0) {
            return shorter;
        }
        byte[] lower = position.clone();
        lower[shorter.length]--;
        return KeyRange.upperBound(lower);
    }

    private static byte[] join(byte[] prefix, JsonNode value) {
        byte[] bytes = AttributeValues.bytes(value);
        return ByteBuffer.allocate(prefix.length + bytes.length)
                .put(prefix)
                .put(bytes)
                .array();
    }

    private static Stream<ItemCondition.Comparison> flatten(ItemCondition condition) {
        if (condition instanceof ItemCondition.All all) {
            return all.parts().stream().flatMap(KeyCondition::flatten);
        }
        if (condition instanceof ItemCondition.Comparison part
                && OPERATORS.contains(part.operator())
                && part.subject() instanceof AttributePath path
                && path.steps().size() == 1
                && part.arguments().stream()
                        .allMatch(each -> each instanceof ExpressionOperand.Literal literal
                                && AttributeValues.isScalar(literal.value()))) {
            return Stream.of(part);
        }
        throw malformed();
    }

    private static String attribute(ItemCondition.Comparison part) {
        return ((AttributePath) part.subject()).attribute();
    }

    private static JsonNode argument(ItemCondition.Comparison part, int index) {
        return ((ExpressionOperand.Literal) part.arguments().get(index)).value();
    }

    private static AwsException malformed() {
        return AwsException.invalid(
                "A query needs a key condition that compares the partition key with =. It may add one test of the sort key with AND.");
    }
}

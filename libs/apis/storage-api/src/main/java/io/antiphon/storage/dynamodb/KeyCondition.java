package io.antiphon.storage.dynamodb;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.expression.AttributePath;
import io.antiphon.storage.expression.Condition;
import io.antiphon.storage.expression.Operand;
import io.antiphon.storage.expression.Operator;
import io.antiphon.storage.value.Values;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The key condition of a query: one value of the partition key, and perhaps a test of the sort key. */
record KeyCondition(List<Condition.Comparison> parts) {

    private static final Set<Operator> OPERATORS = Set.of(
            Operator.EQ, Operator.LT, Operator.LE, Operator.GT, Operator.GE, Operator.BETWEEN, Operator.BEGINS_WITH);

    static KeyCondition of(Condition condition) {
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

    /** The attributes that could be the partition key. */
    List<String> equalities() {
        return parts.stream()
                .filter(part -> part.operator() == Operator.EQ)
                .map(KeyCondition::attribute)
                .toList();
    }

    boolean suits(TableKey key) {
        return key.partition() != null
                && equalities().contains(key.partition())
                && key.names().containsAll(names());
    }

    boolean holdsFor(ObjectNode item) {
        return parts.stream().allMatch(part -> part.holdsFor(item));
    }

    /** A range that holds every item which meets the condition, and perhaps a few others. */
    KeyRange range(String partition, boolean descending) {
        JsonNode value = argument(parts.get(names().indexOf(partition)), 0);
        byte[] prefix = TableKey.prefix(partition, value);
        byte[] lowest = prefix;
        byte[] highest = prefix;
        for (Condition.Comparison part : parts) {
            if (!attribute(part).equals(partition)) {
                Operator operator = part.operator();
                if (operator != Operator.LT && operator != Operator.LE) {
                    lowest = join(prefix, argument(part, 0));
                }
                if (operator != Operator.GT && operator != Operator.GE) {
                    highest = join(prefix, argument(part, part.arguments().size() - 1));
                }
            }
        }
        return new KeyRange(justBefore(lowest), KeyRange.beyond(highest), descending, value);
    }

    private static byte[] justBefore(byte[] position) {
        byte[] shorter = Arrays.copyOf(position, position.length - 1);
        if (position[shorter.length] == 0) {
            return shorter;
        }
        byte[] lower = position.clone();
        lower[shorter.length]--;
        return KeyRange.beyond(lower);
    }

    private static byte[] join(byte[] prefix, JsonNode value) {
        byte[] bytes = Values.bytes(value);
        return ByteBuffer.allocate(prefix.length + bytes.length)
                .put(prefix)
                .put(bytes)
                .array();
    }

    private static Stream<Condition.Comparison> flatten(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.parts().stream().flatMap(KeyCondition::flatten);
        }
        if (condition instanceof Condition.Comparison part
                && OPERATORS.contains(part.operator())
                && part.subject() instanceof AttributePath path
                && path.steps().size() == 1
                && part.arguments().stream()
                        .allMatch(
                                each -> each instanceof Operand.Literal literal && Values.isScalar(literal.value()))) {
            return Stream.of(part);
        }
        throw malformed();
    }

    private static String attribute(Condition.Comparison part) {
        return ((AttributePath) part.subject()).attribute();
    }

    private static JsonNode argument(Condition.Comparison part, int index) {
        return ((Operand.Literal) part.arguments().get(index)).value();
    }

    private static AwsException malformed() {
        return AwsException.invalid(
                "A query needs a key condition that compares the partition key with =. It may add one test of the sort key with AND.");
    }
}

package io.antiphon.storage.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A condition on a DynamoDB item. An item that does not exist is tested as an empty item. */
public sealed interface ItemCondition {

    ItemCondition ALWAYS = new All(List.of());

    boolean holdsFor(ObjectNode item);

    record All(List<ItemCondition> parts) implements ItemCondition {
        @Override
        public boolean holdsFor(ObjectNode item) {
            return parts.stream().allMatch(part -> part.holdsFor(item));
        }
    }

    record Any(List<ItemCondition> parts) implements ItemCondition {
        @Override
        public boolean holdsFor(ObjectNode item) {
            return parts.stream().anyMatch(part -> part.holdsFor(item));
        }
    }

    record Not(ItemCondition negated) implements ItemCondition {
        @Override
        public boolean holdsFor(ObjectNode item) {
            return !negated.holdsFor(item);
        }
    }

    record Comparison(ExpressionOperand subject, ComparisonOperator operator, List<ExpressionOperand> arguments)
            implements ItemCondition {

        public Comparison {
            operator.checkArgumentCount(arguments.size());
        }

        @Override
        public boolean holdsFor(ObjectNode item) {
            var values = new ArrayList<@Nullable JsonNode>();
            arguments.forEach(argument -> values.add(argument.valueIn(item)));
            return operator.holds(subject.valueIn(item), values);
        }
    }
}

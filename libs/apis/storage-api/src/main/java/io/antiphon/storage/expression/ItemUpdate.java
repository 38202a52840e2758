package io.antiphon.storage.expression;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.AttributeValues;
import io.antiphon.storage.value.DynamoDbNumbers;
import io.antiphon.storage.value.ItemSizeLimit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The changes of an UpdateItem request. Each new value is computed from the item as it was before the update. */
public record ItemUpdate(List<Action> actions) {

    /** Sets the attribute to the operand's value, or removes the attribute if the operand has no value. */
    public record Action(AttributePath path, ExpressionOperand value) {

        static Action set(AttributePath path, ExpressionOperand value) {
            return new Action(path, item -> ExpressionFunctions.required(value, item));
        }

        static Action remove(AttributePath path) {
            return new Action(path, item -> null);
        }

        static Action add(AttributePath path, JsonNode amount) {
            if (!amount.has("N") && !amount.has("L") && !AttributeValues.isSet(amount)) {
                throw ExpressionFunctions.wrongType(amount);
            }
            return new Action(path, item -> {
                JsonNode old = sameType(path.valueIn(item), amount);
                if (old == null) {
                    return amount;
                }
                return switch (AttributeValues.type(old)) {
                    case "N" -> DynamoDbNumbers.value(DynamoDbNumbers.of(old).add(DynamoDbNumbers.of(amount)));
                    case "L" -> ExpressionFunctions.concatenation(old, amount);
                    default ->
                        AttributeValues.set(
                                AttributeValues.type(old),
                                Stream.concat(
                                                AttributeValues.members(old).stream(),
                                                AttributeValues.members(amount).stream())
                                        .toList());
                };
            });
        }

        static Action delete(AttributePath path, JsonNode members) {
            if (!AttributeValues.isSet(members)) {
                throw ExpressionFunctions.wrongType(members);
            }
            return new Action(path, item -> {
                JsonNode old = sameType(path.valueIn(item), members);
                var rest = new HashSet<JsonNode>(old == null ? List.of() : AttributeValues.members(old));
                AttributeValues.members(members).forEach(rest::remove);
                return rest.isEmpty() ? null : AttributeValues.set(AttributeValues.type(members), rest);
            });
        }

        private static @Nullable JsonNode sameType(@Nullable JsonNode old, JsonNode given) {
            if (old != null && !old.has(AttributeValues.type(given))) {
                throw ExpressionFunctions.wrongType(old);
            }
            return old;
        }
    }

    public ItemUpdate {
        for (int i = 0; i < actions.size(); i++) {
            AttributePath path = actions.get(i).path();
            if (actions.subList(0, i).stream().map(Action::path).anyMatch(path::overlaps)) {
                throw AwsException.invalid("Two document paths overlap with each other in '%s'. Remove one of them."
                        .formatted(path.attribute()));
            }
        }
    }

    public List<AttributePath> paths() {
        return actions.stream().map(Action::path).toList();
    }

    /** Returns the changed item. It fails as soon as the new values alone exceed the item size limit. */
    public ObjectNode apply(ObjectNode before, ItemSizeLimit limit) {
        ObjectNode after = before.deepCopy();
        var removals = new ArrayList<Runnable>();
        long written = 0;
        for (Action action : actions.stream()
                .sorted(Comparator.comparing(Action::path, AttributePath.BY_LAST_INDEX))
                .toList()) {
            JsonNode parent = action.path().parentIn(after);
            JsonNode value = action.value().valueIn(before);
            if (value != null) {
                written += AttributeValues.sizeOfItem(AttributeValues.of("", value));
                limit.check(written);
                action.path().set(parent, value.deepCopy());
            } else if (action.path().valueIn(before) != null) {
                removals.add(() -> action.path().remove(parent));
            }
        }
        // Remove the highest index first, because removing an element shifts the elements after it.
        removals.reversed().forEach(Runnable::run);
        return after;
    }
}

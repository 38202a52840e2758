package io.antiphon.storage.expression;

import io.antiphon.storage.AwsException;
import io.antiphon.storage.value.ItemLimit;
import io.antiphon.storage.value.Numbers;
import io.antiphon.storage.value.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The changes that an UpdateItem request makes. Each is worked out from the item as it was before any of them. */
public record Update(List<Action> actions) {

    /** Gives the attribute the operand's value, or removes the attribute if the operand has none. */
    public record Action(AttributePath path, Operand value) {

        static Action set(AttributePath path, Operand value) {
            return new Action(path, item -> Functions.required(value, item));
        }

        static Action remove(AttributePath path) {
            return new Action(path, item -> null);
        }

        static Action add(AttributePath path, JsonNode amount) {
            if (!amount.has("N") && !amount.has("L") && !Values.isSet(amount)) {
                throw Functions.wrongType(amount);
            }
            return new Action(path, item -> {
                JsonNode old = sameType(path.valueIn(item), amount);
                if (old == null) {
                    return amount;
                }
                return switch (Values.type(old)) {
                    case "N" -> Numbers.value(Numbers.of(old).add(Numbers.of(amount)));
                    case "L" -> Functions.concatenation(old, amount);
                    default ->
                        Values.set(
                                Values.type(old),
                                Stream.concat(Values.members(old).stream(), Values.members(amount).stream())
                                        .toList());
                };
            });
        }

        static Action delete(AttributePath path, JsonNode members) {
            if (!Values.isSet(members)) {
                throw Functions.wrongType(members);
            }
            return new Action(path, item -> {
                JsonNode old = sameType(path.valueIn(item), members);
                var rest = new HashSet<JsonNode>(old == null ? List.of() : Values.members(old));
                Values.members(members).forEach(rest::remove);
                return rest.isEmpty() ? null : Values.set(Values.type(members), rest);
            });
        }

        private static @Nullable JsonNode sameType(@Nullable JsonNode old, JsonNode given) {
            if (old != null && !old.has(Values.type(given))) {
                throw Functions.wrongType(old);
            }
            return old;
        }
    }

    public Update {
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

    /** Gives the changed item. It stops as soon as the new values alone are larger than an item may be. */
    public ObjectNode apply(ObjectNode before, ItemLimit limit) {
        ObjectNode after = before.deepCopy();
        var removals = new ArrayList<Runnable>();
        long written = 0;
        for (Action action : actions.stream()
                .sorted(Comparator.comparing(Action::path, AttributePath.BY_LAST_INDEX))
                .toList()) {
            JsonNode parent = action.path().parentIn(after);
            JsonNode value = action.value().valueIn(before);
            if (value != null) {
                written += Values.sizeOfItem(Values.of("", value));
                limit.check(written);
                action.path().set(parent, value.deepCopy());
            } else if (action.path().valueIn(before) != null) {
                removals.add(() -> action.path().remove(parent));
            }
        }
        // The highest index goes first, because removing an element moves those behind it.
        removals.reversed().forEach(Runnable::run);
        return after;
    }
}

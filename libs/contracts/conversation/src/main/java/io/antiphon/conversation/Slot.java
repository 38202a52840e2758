package io.antiphon.conversation;

import java.util.List;
import java.util.Optional;

/**
 * A named parameter of an {@link Intent}, such as the drink in an order.
 *
 * <pre>{@code
 * List<String> toppings = slot.values().stream().map(SlotValue::canonical).toList();
 * }</pre>
 *
 * @param values empty if the user did not fill the slot. Only a multi-value slot can have more than one
 */
public record Slot(String name, List<SlotValue> values, Confirmation confirmation) {

    public Slot {
        values = List.copyOf(values);
    }

    /** Creates a slot with one value that has no resolutions. */
    public static Slot of(String name, String value) {
        return of(name, List.of(new SlotValue(value, List.of())));
    }

    public static Slot of(String name, List<SlotValue> values) {
        return new Slot(name, values, Confirmation.NONE);
    }

    public static Slot unfilled(String name) {
        return of(name, List.of());
    }

    public Optional<SlotValue> first() {
        return values.stream().findFirst();
    }
}

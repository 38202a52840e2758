package io.antiphon.conversation;

import java.util.List;
import java.util.Optional;

/**
 * A named detail of an {@link Intent}.
 *
 * <pre>{@code
 * List<String> toppings = slot.values().stream().map(SlotValue::canonical).toList();
 * }</pre>
 *
 * @param values none if the user did not fill the slot, and several only if the slot takes several
 */
public record Slot(String name, List<SlotValue> values, Confirmation confirmation) {

    public Slot {
        values = List.copyOf(values);
    }

    /** A slot with one value that was not looked up in any list. */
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

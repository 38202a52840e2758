package io.antiphon.conversation;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user wants, together with the slot values that the user gave.
 *
 * <pre>{@code
 * Intent intent = Intent.of("OrderIntent", Slot.of("drink", "flat white"));
 * intent.value("drink"); // Optional[flat white]
 * }</pre>
 *
 * @param slots the slots by name. A slot that the user did not fill is absent, or has no values
 */
public record Intent(String name, Map<String, Slot> slots, Confirmation confirmation, DialogState dialogState)
        implements Input {

    // Amazon's standard intents that the platform itself acts on.
    public static final String YES = "AMAZON.YesIntent";
    public static final String NO = "AMAZON.NoIntent";
    public static final String HELP = "AMAZON.HelpIntent";
    public static final String REPEAT = "AMAZON.RepeatIntent";
    public static final String STOP = "AMAZON.StopIntent";
    public static final String CANCEL = "AMAZON.CancelIntent";
    public static final String FALLBACK = "AMAZON.FallbackIntent";

    public Intent {
        slots = Collections.unmodifiableMap(new LinkedHashMap<>(slots));
    }

    public static Intent of(String name, Slot... slots) {
        return of(name, List.of(slots));
    }

    public static Intent of(String name, Collection<Slot> slots) {
        var byName = new LinkedHashMap<String, Slot>();
        slots.forEach(slot -> byName.put(slot.name(), slot));
        return new Intent(name, byName, Confirmation.NONE, DialogState.NONE);
    }

    /** Returns a copy with the slot added. It replaces any slot with the same name. */
    public Intent with(Slot slot) {
        var all = new LinkedHashMap<>(slots);
        all.put(slot.name(), slot);
        return new Intent(name, all, confirmation, dialogState);
    }

    public Intent withConfirmation(Confirmation confirmation) {
        return new Intent(name, slots, confirmation, dialogState);
    }

    public Intent withDialogState(DialogState dialogState) {
        return new Intent(name, slots, confirmation, dialogState);
    }

    public boolean is(String name) {
        return this.name.equals(name);
    }

    /**
     * Returns the {@linkplain SlotValue#canonical canonical form} of the slot's first value, or empty if the slot is
     * not filled.
     */
    public Optional<String> value(String slot) {
        return Optional.ofNullable(slots.get(slot)).flatMap(Slot::first).map(SlotValue::canonical);
    }

    /** Returns a copy whose slot values have no resolutions, so that only the user's own words remain. */
    public Intent withoutResolutions() {
        Intent result = this;
        for (Slot slot : slots.values()) {
            result = result.with(new Slot(
                    slot.name(),
                    slot.values().stream()
                            .map(value -> new SlotValue(value.value(), List.of()))
                            .toList(),
                    slot.confirmation()));
        }
        return result;
    }
}

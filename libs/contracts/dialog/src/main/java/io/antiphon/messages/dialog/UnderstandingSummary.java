package io.antiphon.messages.dialog;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.antiphon.conversation.Intent;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import io.antiphon.conversation.SlotValue.Match;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code understood} object that the turns route and the command line show.
 *
 * @param slots the slots that are filled
 */
public record UnderstandingSummary(String intent, double confidence, Map<String, SlotView> slots) {

    /**
     * One filled slot.
     *
     * @param value the value as the user gave it
     * @param resolved the name of the slot type entry that it matches, if any
     * @param values all values, if there are several. The other fields then describe the first value
     */
    public record SlotView(
            String value,
            @Nullable String resolved,
            @Nullable String id,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<SlotView> values) {

        private static SlotView of(SlotValue value, List<SlotView> values) {
            return new SlotView(
                    value.value(),
                    value.match().map(Match::name).orElse(null),
                    value.match().map(Match::id).orElse(null),
                    values);
        }
    }

    public static UnderstandingSummary of(Intent intent, double confidence) {
        var slots = new LinkedHashMap<String, SlotView>();
        for (Slot slot : intent.slots().values()) {
            List<SlotView> each = slot.values().size() > 1
                    ? slot.values().stream()
                            .map(value -> SlotView.of(value, List.of()))
                            .toList()
                    : List.of();
            slot.first().ifPresent(first -> slots.put(slot.name(), SlotView.of(first, each)));
        }
        return new UnderstandingSummary(intent.name(), confidence, slots);
    }
}

package io.antiphon.acdl.engine;

import io.antiphon.acdl.program.ActionParameter;
import io.antiphon.conversation.Slot;
import io.antiphon.conversation.SlotValue;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The events that lead to the same API call. They form one intent of the generated interaction model.
 *
 * @param expectSteps the indexes of the steps that expect these events
 * @param slots the parameters by slot name. Parameters that are filled by the same slot of some event share a name
 */
record UtteranceEventGroup(String name, List<Integer> expectSteps, Map<String, List<ActionParameter>> slots) {

    Optional<String> slotOf(ActionParameter parameter) {
        return slots.entrySet().stream()
                .filter(slot -> slot.getValue().contains(parameter))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Returns the parameter together with the parameters that share its slot. */
    List<ActionParameter> parametersSharingSlot(ActionParameter parameter) {
        return slotOf(parameter).map(slots::get).orElse(List.of(parameter));
    }

    Map<List<ActionParameter>, List<SlotValue>> valuesByParameters(Collection<Slot> given) {
        var values = new LinkedHashMap<List<ActionParameter>, List<SlotValue>>();
        given.stream()
                .filter(slot -> !slot.values().isEmpty() && slots.containsKey(slot.name()))
                .forEach(slot -> values.put(slots.get(slot.name()), slot.values()));
        return values;
    }
}
